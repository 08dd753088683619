/**
 */
package org.isopleth.model;

import org.eclipse.emf.ecore.EObject;

import org.isopleth.model.value.Position;
import org.isopleth.model.value.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Background</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A plan or an aerial photograph. Its two lower corners give its place, scale and rotation.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.isopleth.model.Background#getImage <em>Image</em>}</li>
 *   <li>{@link org.isopleth.model.Background#getBottomLeft <em>Bottom Left</em>}</li>
 *   <li>{@link org.isopleth.model.Background#getBottomRight <em>Bottom Right</em>}</li>
 *   <li>{@link org.isopleth.model.Background#getOpacity <em>Opacity</em>}</li>
 * </ul>
 *
 * @see org.isopleth.model.StudyPackage#getBackground()
 * @model
 * @generated
 */
public interface Background extends EObject {
	/**
	 * Returns the value of the '<em><b>Image</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A PNG, JPEG, GIF or BMP file, relative to the study's folder.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Image</em>' attribute.
	 * @see #setImage(String)
	 * @see org.isopleth.model.StudyPackage#getBackground_Image()
	 * @model required="true"
	 * @generated
	 */
	String getImage();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Background#getImage <em>Image</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Image</em>' attribute.
	 * @see #getImage()
	 * @generated
	 */
	void setImage(String value);

	/**
	 * Returns the value of the '<em><b>Bottom Left</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the picture's bottom left corner lies.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bottom Left</em>' attribute.
	 * @see #setBottomLeft(Position)
	 * @see org.isopleth.model.StudyPackage#getBackground_BottomLeft()
	 * @model dataType="org.isopleth.model.Position" required="true"
	 * @generated
	 */
	Position getBottomLeft();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Background#getBottomLeft <em>Bottom Left</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bottom Left</em>' attribute.
	 * @see #getBottomLeft()
	 * @generated
	 */
	void setBottomLeft(Position value);

	/**
	 * Returns the value of the '<em><b>Bottom Right</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the picture's bottom right corner lies.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bottom Right</em>' attribute.
	 * @see #setBottomRight(Position)
	 * @see org.isopleth.model.StudyPackage#getBackground_BottomRight()
	 * @model dataType="org.isopleth.model.Position" required="true"
	 * @generated
	 */
	Position getBottomRight();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Background#getBottomRight <em>Bottom Right</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bottom Right</em>' attribute.
	 * @see #getBottomRight()
	 * @generated
	 */
	void setBottomRight(Position value);

	/**
	 * Returns the value of the '<em><b>Opacity</b></em>' attribute.
	 * The default value is <code>"60 %"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How strongly it is drawn.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Opacity</em>' attribute.
	 * @see #isSetOpacity()
	 * @see #unsetOpacity()
	 * @see #setOpacity(Quantity)
	 * @see org.isopleth.model.StudyPackage#getBackground_Opacity()
	 * @model default="60 %" unsettable="true" dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='fraction' min='0' max='1' certain='it is a choice, not a fact about the site'"
	 * @generated
	 */
	Quantity getOpacity();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Background#getOpacity <em>Opacity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Opacity</em>' attribute.
	 * @see #isSetOpacity()
	 * @see #unsetOpacity()
	 * @see #getOpacity()
	 * @generated
	 */
	void setOpacity(Quantity value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Background#getOpacity <em>Opacity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetOpacity()
	 * @see #getOpacity()
	 * @see #setOpacity(Quantity)
	 * @generated
	 */
	void unsetOpacity();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Background#getOpacity <em>Opacity</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Opacity</em>' attribute is set.
	 * @see #unsetOpacity()
	 * @see #getOpacity()
	 * @see #setOpacity(Quantity)
	 * @generated
	 */
	boolean isSetOpacity();

} // Background
