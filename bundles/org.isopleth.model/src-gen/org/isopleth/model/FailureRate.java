/**
 */
package org.isopleth.model;

import org.eclipse.emf.ecore.EObject;

import org.isopleth.model.value.Amount;
import org.isopleth.model.value.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Failure Rate</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One row of the failure-rate library. With the item and name of an installed row, it overrides what it gives.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.isopleth.model.FailureRate#getItem <em>Item</em>}</li>
 *   <li>{@link org.isopleth.model.FailureRate#getName <em>Name</em>}</li>
 *   <li>{@link org.isopleth.model.FailureRate#getValue <em>Value</em>}</li>
 *   <li>{@link org.isopleth.model.FailureRate#getSource <em>Source</em>}</li>
 *   <li>{@link org.isopleth.model.FailureRate#getHole <em>Hole</em>}</li>
 *   <li>{@link org.isopleth.model.FailureRate#getBoreArea <em>Bore Area</em>}</li>
 *   <li>{@link org.isopleth.model.FailureRate#getEmptiesIn <em>Empties In</em>}</li>
 *   <li>{@link org.isopleth.model.FailureRate#isInstantaneous <em>Instantaneous</em>}</li>
 *   <li>{@link org.isopleth.model.FailureRate#getDiameterAbove <em>Diameter Above</em>}</li>
 *   <li>{@link org.isopleth.model.FailureRate#getDiameterUpTo <em>Diameter Up To</em>}</li>
 *   <li>{@link org.isopleth.model.FailureRate#isInLine <em>In Line</em>}</li>
 * </ul>
 *
 * @see org.isopleth.model.StudyPackage#getFailureRate()
 * @model annotation="urn:isopleth:study identity='item name'"
 * @generated
 */
public interface FailureRate extends EObject {
	/**
	 * Returns the value of the '<em><b>Item</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Give the name of what fails, such as pipe.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Item</em>' attribute.
	 * @see #setItem(String)
	 * @see org.isopleth.model.StudyPackage#getFailureRate_Item()
	 * @model required="true"
	 *        annotation="urn:isopleth:study refers='library item'"
	 * @generated
	 */
	String getItem();

	/**
	 * Sets the value of the '{@link org.isopleth.model.FailureRate#getItem <em>Item</em>}' attribute.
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
	 * Give a name that tells the row from the item's others, such as rupture.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.isopleth.model.StudyPackage#getFailureRate_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.isopleth.model.FailureRate#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A rate, the chance of a puncture, or a number of cars.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(Quantity)
	 * @see org.isopleth.model.StudyPackage#getFailureRate_Value()
	 * @model dataType="org.isopleth.model.Quantity" required="true"
	 *        annotation="urn:isopleth:study unit='/s|/m/s|/m|fraction' min='0'"
	 * @generated
	 */
	Quantity getValue();

	/**
	 * Sets the value of the '{@link org.isopleth.model.FailureRate#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(Quantity value);

	/**
	 * Returns the value of the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Say where the figure comes from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source</em>' attribute.
	 * @see #setSource(String)
	 * @see org.isopleth.model.StudyPackage#getFailureRate_Source()
	 * @model required="true"
	 * @generated
	 */
	String getSource();

	/**
	 * Sets the value of the '{@link org.isopleth.model.FailureRate#getSource <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' attribute.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(String value);

	/**
	 * Returns the value of the '<em><b>Hole</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The breach, as a diameter.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hole</em>' attribute.
	 * @see #setHole(Amount)
	 * @see org.isopleth.model.StudyPackage#getFailureRate_Hole()
	 * @model dataType="org.isopleth.model.Amount"
	 *        annotation="urn:isopleth:study unit='m' words='full-bore' above='0 m' group='breach'"
	 * @generated
	 */
	Amount getHole();

	/**
	 * Sets the value of the '{@link org.isopleth.model.FailureRate#getHole <em>Hole</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hole</em>' attribute.
	 * @see #getHole()
	 * @generated
	 */
	void setHole(Amount value);

	/**
	 * Returns the value of the '<em><b>Bore Area</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The breach, as a share of the area of the part's bore.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bore Area</em>' attribute.
	 * @see #setBoreArea(Quantity)
	 * @see org.isopleth.model.StudyPackage#getFailureRate_BoreArea()
	 * @model dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='fraction' above='0' max='1' group='breach'"
	 * @generated
	 */
	Quantity getBoreArea();

	/**
	 * Sets the value of the '{@link org.isopleth.model.FailureRate#getBoreArea <em>Bore Area</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bore Area</em>' attribute.
	 * @see #getBoreArea()
	 * @generated
	 */
	void setBoreArea(Quantity value);

	/**
	 * Returns the value of the '<em><b>Empties In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The breach, as the time in which the inventory escapes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Empties In</em>' attribute.
	 * @see #setEmptiesIn(Quantity)
	 * @see org.isopleth.model.StudyPackage#getFailureRate_EmptiesIn()
	 * @model dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='s' above='0 s' group='breach'"
	 * @generated
	 */
	Quantity getEmptiesIn();

	/**
	 * Sets the value of the '{@link org.isopleth.model.FailureRate#getEmptiesIn <em>Empties In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Empties In</em>' attribute.
	 * @see #getEmptiesIn()
	 * @generated
	 */
	void setEmptiesIn(Quantity value);

	/**
	 * Returns the value of the '<em><b>Instantaneous</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The breach, as the loss of the whole inventory at once.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Instantaneous</em>' attribute.
	 * @see #isSetInstantaneous()
	 * @see #unsetInstantaneous()
	 * @see #setInstantaneous(boolean)
	 * @see org.isopleth.model.StudyPackage#getFailureRate_Instantaneous()
	 * @model unsettable="true"
	 *        annotation="urn:isopleth:study group='breach'"
	 * @generated
	 */
	boolean isInstantaneous();

	/**
	 * Sets the value of the '{@link org.isopleth.model.FailureRate#isInstantaneous <em>Instantaneous</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Instantaneous</em>' attribute.
	 * @see #isSetInstantaneous()
	 * @see #unsetInstantaneous()
	 * @see #isInstantaneous()
	 * @generated
	 */
	void setInstantaneous(boolean value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.FailureRate#isInstantaneous <em>Instantaneous</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetInstantaneous()
	 * @see #isInstantaneous()
	 * @see #setInstantaneous(boolean)
	 * @generated
	 */
	void unsetInstantaneous();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.FailureRate#isInstantaneous <em>Instantaneous</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Instantaneous</em>' attribute is set.
	 * @see #unsetInstantaneous()
	 * @see #isInstantaneous()
	 * @see #setInstantaneous(boolean)
	 * @generated
	 */
	boolean isSetInstantaneous();

	/**
	 * Returns the value of the '<em><b>Diameter Above</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It holds for parts that are wider than this.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Diameter Above</em>' attribute.
	 * @see #setDiameterAbove(Quantity)
	 * @see org.isopleth.model.StudyPackage#getFailureRate_DiameterAbove()
	 * @model dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='m' min='0 m' group='where it holds' certain='it only says where the row holds'"
	 * @generated
	 */
	Quantity getDiameterAbove();

	/**
	 * Sets the value of the '{@link org.isopleth.model.FailureRate#getDiameterAbove <em>Diameter Above</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Diameter Above</em>' attribute.
	 * @see #getDiameterAbove()
	 * @generated
	 */
	void setDiameterAbove(Quantity value);

	/**
	 * Returns the value of the '<em><b>Diameter Up To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It holds for parts that are no wider than this.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Diameter Up To</em>' attribute.
	 * @see #setDiameterUpTo(Quantity)
	 * @see org.isopleth.model.StudyPackage#getFailureRate_DiameterUpTo()
	 * @model dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='m' above='0 m' group='where it holds' certain='it only says where the row holds'"
	 * @generated
	 */
	Quantity getDiameterUpTo();

	/**
	 * Sets the value of the '{@link org.isopleth.model.FailureRate#getDiameterUpTo <em>Diameter Up To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Diameter Up To</em>' attribute.
	 * @see #getDiameterUpTo()
	 * @generated
	 */
	void setDiameterUpTo(Quantity value);

	/**
	 * Returns the value of the '<em><b>In Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it is piping, so that no hole is wider than its bore and shutdown can isolate it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>In Line</em>' attribute.
	 * @see #isSetInLine()
	 * @see #unsetInLine()
	 * @see #setInLine(boolean)
	 * @see org.isopleth.model.StudyPackage#getFailureRate_InLine()
	 * @model unsettable="true"
	 *        annotation="urn:isopleth:study group='where it holds'"
	 * @generated
	 */
	boolean isInLine();

	/**
	 * Sets the value of the '{@link org.isopleth.model.FailureRate#isInLine <em>In Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>In Line</em>' attribute.
	 * @see #isSetInLine()
	 * @see #unsetInLine()
	 * @see #isInLine()
	 * @generated
	 */
	void setInLine(boolean value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.FailureRate#isInLine <em>In Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetInLine()
	 * @see #isInLine()
	 * @see #setInLine(boolean)
	 * @generated
	 */
	void unsetInLine();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.FailureRate#isInLine <em>In Line</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>In Line</em>' attribute is set.
	 * @see #unsetInLine()
	 * @see #isInLine()
	 * @see #setInLine(boolean)
	 * @generated
	 */
	boolean isSetInLine();

} // FailureRate
