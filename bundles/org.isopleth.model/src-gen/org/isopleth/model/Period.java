/**
 */
package org.isopleth.model;

import org.eclipse.emf.common.util.EList;

import org.isopleth.model.value.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Period</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A part of the year, such as the nights.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.isopleth.model.Period#getShare <em>Share</em>}</li>
 *   <li>{@link org.isopleth.model.Period#getTemperature <em>Temperature</em>}</li>
 *   <li>{@link org.isopleth.model.Period#getHumidity <em>Humidity</em>}</li>
 *   <li>{@link org.isopleth.model.Period#getClasses <em>Classes</em>}</li>
 * </ul>
 *
 * @see org.isopleth.model.StudyPackage#getPeriod()
 * @model
 * @generated
 */
public interface Period extends NamedElement {
	/**
	 * Returns the value of the '<em><b>Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its share of the year.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Share</em>' attribute.
	 * @see #setShare(Quantity)
	 * @see org.isopleth.model.StudyPackage#getPeriod_Share()
	 * @model dataType="org.isopleth.model.Quantity" required="true"
	 *        annotation="urn:isopleth:study unit='fraction' min='0' max='1' certain='the weather is a distribution already'"
	 * @generated
	 */
	Quantity getShare();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Period#getShare <em>Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Share</em>' attribute.
	 * @see #getShare()
	 * @generated
	 */
	void setShare(Quantity value);

	/**
	 * Returns the value of the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The air's temperature, in place of the site's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Temperature</em>' attribute.
	 * @see #setTemperature(Quantity)
	 * @see org.isopleth.model.StudyPackage#getPeriod_Temperature()
	 * @model dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='K' min='-80 C' max='60 C' group='air'"
	 * @generated
	 */
	Quantity getTemperature();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Period#getTemperature <em>Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Temperature</em>' attribute.
	 * @see #getTemperature()
	 * @generated
	 */
	void setTemperature(Quantity value);

	/**
	 * Returns the value of the '<em><b>Humidity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Relative humidity, in place of the site's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Humidity</em>' attribute.
	 * @see #setHumidity(Quantity)
	 * @see org.isopleth.model.StudyPackage#getPeriod_Humidity()
	 * @model dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='fraction' min='0' max='1' group='air'"
	 * @generated
	 */
	Quantity getHumidity();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Period#getHumidity <em>Humidity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Humidity</em>' attribute.
	 * @see #getHumidity()
	 * @generated
	 */
	void setHumidity(Quantity value);

	/**
	 * Returns the value of the '<em><b>Classes</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.WeatherClass}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its weather. All their shares of wind sum to 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Classes</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getPeriod_Classes()
	 * @model containment="true" required="true"
	 * @generated
	 */
	EList<WeatherClass> getClasses();

} // Period
