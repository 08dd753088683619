/**
 */
package org.isopleth.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.isopleth.model.value.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Weather Class</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One stability and wind speed.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.isopleth.model.WeatherClass#getStability <em>Stability</em>}</li>
 *   <li>{@link org.isopleth.model.WeatherClass#getSpeed <em>Speed</em>}</li>
 *   <li>{@link org.isopleth.model.WeatherClass#getFrom <em>From</em>}</li>
 *   <li>{@link org.isopleth.model.WeatherClass#getTemperature <em>Temperature</em>}</li>
 *   <li>{@link org.isopleth.model.WeatherClass#getHumidity <em>Humidity</em>}</li>
 *   <li>{@link org.isopleth.model.WeatherClass#getObukhovLength <em>Obukhov Length</em>}</li>
 *   <li>{@link org.isopleth.model.WeatherClass#getMixingHeight <em>Mixing Height</em>}</li>
 * </ul>
 *
 * @see org.isopleth.model.StudyPackage#getWeatherClass()
 * @model annotation="urn:isopleth:study identity='stability speed'"
 * @generated
 */
public interface WeatherClass extends EObject {
	/**
	 * Returns the value of the '<em><b>Stability</b></em>' attribute.
	 * The literals are from the enumeration {@link org.isopleth.model.Stability}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Pasquill's class.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stability</em>' attribute.
	 * @see org.isopleth.model.Stability
	 * @see #isSetStability()
	 * @see #unsetStability()
	 * @see #setStability(Stability)
	 * @see org.isopleth.model.StudyPackage#getWeatherClass_Stability()
	 * @model unsettable="true" required="true"
	 * @generated
	 */
	Stability getStability();

	/**
	 * Sets the value of the '{@link org.isopleth.model.WeatherClass#getStability <em>Stability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stability</em>' attribute.
	 * @see org.isopleth.model.Stability
	 * @see #isSetStability()
	 * @see #unsetStability()
	 * @see #getStability()
	 * @generated
	 */
	void setStability(Stability value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.WeatherClass#getStability <em>Stability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetStability()
	 * @see #getStability()
	 * @see #setStability(Stability)
	 * @generated
	 */
	void unsetStability();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.WeatherClass#getStability <em>Stability</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Stability</em>' attribute is set.
	 * @see #unsetStability()
	 * @see #getStability()
	 * @see #setStability(Stability)
	 * @generated
	 */
	boolean isSetStability();

	/**
	 * Returns the value of the '<em><b>Speed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The wind speed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Speed</em>' attribute.
	 * @see #setSpeed(Quantity)
	 * @see org.isopleth.model.StudyPackage#getWeatherClass_Speed()
	 * @model dataType="org.isopleth.model.Quantity" required="true"
	 *        annotation="urn:isopleth:study unit='m/s' above='0 m/s' max='60 m/s' certain='the weather is a distribution already'"
	 * @generated
	 */
	Quantity getSpeed();

	/**
	 * Sets the value of the '{@link org.isopleth.model.WeatherClass#getSpeed <em>Speed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Speed</em>' attribute.
	 * @see #getSpeed()
	 * @generated
	 */
	void setSpeed(Quantity value);

	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute list.
	 * The list contents are of type {@link org.isopleth.model.value.Quantity}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The share of the period in each of equal sectors that the wind blows from, clockwise, the first centred on north.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>From</em>' attribute list.
	 * @see org.isopleth.model.StudyPackage#getWeatherClass_From()
	 * @model unique="false" dataType="org.isopleth.model.Quantity" required="true"
	 *        annotation="urn:isopleth:study unit='fraction' min='0' max='1' certain='the weather is a distribution already'"
	 * @generated
	 */
	EList<Quantity> getFrom();

	/**
	 * Returns the value of the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The air's temperature, in place of the period's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Temperature</em>' attribute.
	 * @see #setTemperature(Quantity)
	 * @see org.isopleth.model.StudyPackage#getWeatherClass_Temperature()
	 * @model dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='K' min='-80 C' max='60 C' group='air'"
	 * @generated
	 */
	Quantity getTemperature();

	/**
	 * Sets the value of the '{@link org.isopleth.model.WeatherClass#getTemperature <em>Temperature</em>}' attribute.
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
	 * Relative humidity, in place of the period's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Humidity</em>' attribute.
	 * @see #setHumidity(Quantity)
	 * @see org.isopleth.model.StudyPackage#getWeatherClass_Humidity()
	 * @model dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='fraction' min='0' max='1' group='air'"
	 * @generated
	 */
	Quantity getHumidity();

	/**
	 * Sets the value of the '{@link org.isopleth.model.WeatherClass#getHumidity <em>Humidity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Humidity</em>' attribute.
	 * @see #getHumidity()
	 * @generated
	 */
	void setHumidity(Quantity value);

	/**
	 * Returns the value of the '<em><b>Obukhov Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Takes precedence over the class.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Obukhov Length</em>' attribute.
	 * @see #setObukhovLength(Quantity)
	 * @see org.isopleth.model.StudyPackage#getWeatherClass_ObukhovLength()
	 * @model dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='m' group='air'"
	 * @generated
	 */
	Quantity getObukhovLength();

	/**
	 * Sets the value of the '{@link org.isopleth.model.WeatherClass#getObukhovLength <em>Obukhov Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Obukhov Length</em>' attribute.
	 * @see #getObukhovLength()
	 * @generated
	 */
	void setObukhovLength(Quantity value);

	/**
	 * Returns the value of the '<em><b>Mixing Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The depth of the mixed layer.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mixing Height</em>' attribute.
	 * @see #setMixingHeight(Quantity)
	 * @see org.isopleth.model.StudyPackage#getWeatherClass_MixingHeight()
	 * @model dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='m' min='10 m' group='air'"
	 * @generated
	 */
	Quantity getMixingHeight();

	/**
	 * Sets the value of the '{@link org.isopleth.model.WeatherClass#getMixingHeight <em>Mixing Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mixing Height</em>' attribute.
	 * @see #getMixingHeight()
	 * @generated
	 */
	void setMixingHeight(Quantity value);

} // WeatherClass
