/**
 */
package org.isopleth.model;

import org.eclipse.emf.ecore.EObject;

import org.isopleth.model.value.Position;
import org.isopleth.model.value.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Grid</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Square cells over a rectangle.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.isopleth.model.Grid#getFrom <em>From</em>}</li>
 *   <li>{@link org.isopleth.model.Grid#getTo <em>To</em>}</li>
 *   <li>{@link org.isopleth.model.Grid#getCell <em>Cell</em>}</li>
 * </ul>
 *
 * @see org.isopleth.model.StudyPackage#getGrid()
 * @model
 * @generated
 */
public interface Grid extends EObject {
	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The south-west corner.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(Position)
	 * @see org.isopleth.model.StudyPackage#getGrid_From()
	 * @model dataType="org.isopleth.model.Position" required="true"
	 * @generated
	 */
	Position getFrom();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Grid#getFrom <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' attribute.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(Position value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The north-east corner.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>To</em>' attribute.
	 * @see #setTo(Position)
	 * @see org.isopleth.model.StudyPackage#getGrid_To()
	 * @model dataType="org.isopleth.model.Position" required="true"
	 * @generated
	 */
	Position getTo();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Grid#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(Position value);

	/**
	 * Returns the value of the '<em><b>Cell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The side of a cell.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cell</em>' attribute.
	 * @see #setCell(Quantity)
	 * @see org.isopleth.model.StudyPackage#getGrid_Cell()
	 * @model dataType="org.isopleth.model.Quantity" required="true"
	 *        annotation="urn:isopleth:study unit='m' above='0 m' certain='it is a choice, not a fact about the site'"
	 * @generated
	 */
	Quantity getCell();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Grid#getCell <em>Cell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cell</em>' attribute.
	 * @see #getCell()
	 * @generated
	 */
	void setCell(Quantity value);

} // Grid
