/**
 */
package org.isopleth.model;

import org.eclipse.emf.ecore.EObject;

import org.isopleth.model.value.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Rate Factor</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A factor on the rates of one library item, wherever they are used. A distribution is drawn once for all of them.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.isopleth.model.RateFactor#getItem <em>Item</em>}</li>
 *   <li>{@link org.isopleth.model.RateFactor#getName <em>Name</em>}</li>
 *   <li>{@link org.isopleth.model.RateFactor#getFactor <em>Factor</em>}</li>
 * </ul>
 *
 * @see org.isopleth.model.StudyPackage#getRateFactor()
 * @model annotation="urn:isopleth:study identity='item name'"
 * @generated
 */
public interface RateFactor extends EObject {
	/**
	 * Returns the value of the '<em><b>Item</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Give the name of what fails, such as pipe.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Item</em>' attribute.
	 * @see #setItem(String)
	 * @see org.isopleth.model.StudyPackage#getRateFactor_Item()
	 * @model required="true"
	 *        annotation="urn:isopleth:study refers='library item'"
	 * @generated
	 */
	String getItem();

	/**
	 * Sets the value of the '{@link org.isopleth.model.RateFactor#getItem <em>Item</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Item</em>' attribute.
	 * @see #getItem()
	 * @generated
	 */
	void setItem(String value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * One row of the item, such as rupture.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.isopleth.model.StudyPackage#getRateFactor_Name()
	 * @model annotation="urn:isopleth:study unset='all its rows'"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.isopleth.model.RateFactor#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the rates are multiplied by, such as {distribution: lognormal, mean: 1, error-factor: 3}.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Factor</em>' attribute.
	 * @see #setFactor(Quantity)
	 * @see org.isopleth.model.StudyPackage#getRateFactor_Factor()
	 * @model dataType="org.isopleth.model.Quantity" required="true"
	 *        annotation="urn:isopleth:study unit='1' min='0'"
	 * @generated
	 */
	Quantity getFactor();

	/**
	 * Sets the value of the '{@link org.isopleth.model.RateFactor#getFactor <em>Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Factor</em>' attribute.
	 * @see #getFactor()
	 * @generated
	 */
	void setFactor(Quantity value);

} // RateFactor
