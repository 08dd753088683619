/**
 */
package org.isopleth.model;

import org.eclipse.emf.ecore.EObject;

import org.isopleth.model.value.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Site Origin</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A place in WGS 84. North on the site is true north there.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.isopleth.model.SiteOrigin#getLongitude <em>Longitude</em>}</li>
 *   <li>{@link org.isopleth.model.SiteOrigin#getLatitude <em>Latitude</em>}</li>
 * </ul>
 *
 * @see org.isopleth.model.StudyPackage#getSiteOrigin()
 * @model
 * @generated
 */
public interface SiteOrigin extends EObject {
	/**
	 * Returns the value of the '<em><b>Longitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * East of Greenwich.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Longitude</em>' attribute.
	 * @see #setLongitude(Quantity)
	 * @see org.isopleth.model.StudyPackage#getSiteOrigin_Longitude()
	 * @model dataType="org.isopleth.model.Quantity" required="true"
	 *        annotation="urn:isopleth:study unit='rad' min='-180 deg' max='180 deg' certain='it only places the site'"
	 * @generated
	 */
	Quantity getLongitude();

	/**
	 * Sets the value of the '{@link org.isopleth.model.SiteOrigin#getLongitude <em>Longitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Longitude</em>' attribute.
	 * @see #getLongitude()
	 * @generated
	 */
	void setLongitude(Quantity value);

	/**
	 * Returns the value of the '<em><b>Latitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * North of the equator.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Latitude</em>' attribute.
	 * @see #setLatitude(Quantity)
	 * @see org.isopleth.model.StudyPackage#getSiteOrigin_Latitude()
	 * @model dataType="org.isopleth.model.Quantity" required="true"
	 *        annotation="urn:isopleth:study unit='rad' min='-85 deg' max='85 deg' certain='it only places the site'"
	 * @generated
	 */
	Quantity getLatitude();

	/**
	 * Sets the value of the '{@link org.isopleth.model.SiteOrigin#getLatitude <em>Latitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Latitude</em>' attribute.
	 * @see #getLatitude()
	 * @generated
	 */
	void setLatitude(Quantity value);

} // SiteOrigin
