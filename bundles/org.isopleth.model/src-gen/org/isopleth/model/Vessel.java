/**
 */
package org.isopleth.model;

import org.eclipse.emf.ecore.EObject;

import org.isopleth.model.value.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Vessel</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The body of a piece of equipment, as an upright cylinder, and what protects it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.isopleth.model.Vessel#getKind <em>Kind</em>}</li>
 *   <li>{@link org.isopleth.model.Vessel#getDiameter <em>Diameter</em>}</li>
 *   <li>{@link org.isopleth.model.Vessel#getHeight <em>Height</em>}</li>
 *   <li>{@link org.isopleth.model.Vessel#getFailsAs <em>Fails As</em>}</li>
 *   <li>{@link org.isopleth.model.Vessel#getFireproofing <em>Fireproofing</em>}</li>
 *   <li>{@link org.isopleth.model.Vessel#getWaterSpray <em>Water Spray</em>}</li>
 *   <li>{@link org.isopleth.model.Vessel#getMagnitude <em>Magnitude</em>}</li>
 *   <li>{@link org.isopleth.model.Vessel#getMitigation <em>Mitigation</em>}</li>
 * </ul>
 *
 * @see org.isopleth.model.StudyPackage#getVessel()
 * @model
 * @generated
 */
public interface Vessel extends EObject {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.isopleth.model.VesselKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How it stands up to heat and blast.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.isopleth.model.VesselKind
	 * @see #isSetKind()
	 * @see #unsetKind()
	 * @see #setKind(VesselKind)
	 * @see org.isopleth.model.StudyPackage#getVessel_Kind()
	 * @model unsettable="true" required="true"
	 * @generated
	 */
	VesselKind getKind();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Vessel#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.isopleth.model.VesselKind
	 * @see #isSetKind()
	 * @see #unsetKind()
	 * @see #getKind()
	 * @generated
	 */
	void setKind(VesselKind value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Vessel#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetKind()
	 * @see #getKind()
	 * @see #setKind(VesselKind)
	 * @generated
	 */
	void unsetKind();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Vessel#getKind <em>Kind</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Kind</em>' attribute is set.
	 * @see #unsetKind()
	 * @see #getKind()
	 * @see #setKind(VesselKind)
	 * @generated
	 */
	boolean isSetKind();

	/**
	 * Returns the value of the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the circle that it takes up on the ground.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Diameter</em>' attribute.
	 * @see #setDiameter(Quantity)
	 * @see org.isopleth.model.StudyPackage#getVessel_Diameter()
	 * @model dataType="org.isopleth.model.Quantity" required="true"
	 *        annotation="urn:isopleth:study unit='m' above='0 m'"
	 * @generated
	 */
	Quantity getDiameter();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Vessel#getDiameter <em>Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Diameter</em>' attribute.
	 * @see #getDiameter()
	 * @generated
	 */
	void setDiameter(Quantity value);

	/**
	 * Returns the value of the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of its top.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Height</em>' attribute.
	 * @see #setHeight(Quantity)
	 * @see org.isopleth.model.StudyPackage#getVessel_Height()
	 * @model dataType="org.isopleth.model.Quantity" required="true"
	 *        annotation="urn:isopleth:study unit='m' above='0 m'"
	 * @generated
	 */
	Quantity getHeight();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Vessel#getHeight <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Height</em>' attribute.
	 * @see #getHeight()
	 * @generated
	 */
	void setHeight(Quantity value);

	/**
	 * Returns the value of the '<em><b>Fails As</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the release that follows when another accident damages it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fails As</em>' attribute.
	 * @see #setFailsAs(String)
	 * @see org.isopleth.model.StudyPackage#getVessel_FailsAs()
	 * @model annotation="urn:isopleth:study unset='its instantaneous release'"
	 * @generated
	 */
	String getFailsAs();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Vessel#getFailsAs <em>Fails As</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fails As</em>' attribute.
	 * @see #getFailsAs()
	 * @generated
	 */
	void setFailsAs(String value);

	/**
	 * Returns the value of the '<em><b>Fireproofing</b></em>' attribute.
	 * The default value is <code>"0 min"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The time that its fireproofing adds before it fails in a fire.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fireproofing</em>' attribute.
	 * @see #isSetFireproofing()
	 * @see #unsetFireproofing()
	 * @see #setFireproofing(Quantity)
	 * @see org.isopleth.model.StudyPackage#getVessel_Fireproofing()
	 * @model default="0 min" unsettable="true" dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='s' min='0 s'"
	 * @generated
	 */
	Quantity getFireproofing();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Vessel#getFireproofing <em>Fireproofing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fireproofing</em>' attribute.
	 * @see #isSetFireproofing()
	 * @see #unsetFireproofing()
	 * @see #getFireproofing()
	 * @generated
	 */
	void setFireproofing(Quantity value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Vessel#getFireproofing <em>Fireproofing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetFireproofing()
	 * @see #getFireproofing()
	 * @see #setFireproofing(Quantity)
	 * @generated
	 */
	void unsetFireproofing();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Vessel#getFireproofing <em>Fireproofing</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Fireproofing</em>' attribute is set.
	 * @see #unsetFireproofing()
	 * @see #getFireproofing()
	 * @see #setFireproofing(Quantity)
	 * @generated
	 */
	boolean isSetFireproofing();

	/**
	 * Returns the value of the '<em><b>Water Spray</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The chance that a water spray cools it in a fire.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Water Spray</em>' attribute.
	 * @see #isSetWaterSpray()
	 * @see #unsetWaterSpray()
	 * @see #setWaterSpray(Quantity)
	 * @see org.isopleth.model.StudyPackage#getVessel_WaterSpray()
	 * @model default="0" unsettable="true" dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='fraction' min='0' max='1'"
	 * @generated
	 */
	Quantity getWaterSpray();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Vessel#getWaterSpray <em>Water Spray</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Water Spray</em>' attribute.
	 * @see #isSetWaterSpray()
	 * @see #unsetWaterSpray()
	 * @see #getWaterSpray()
	 * @generated
	 */
	void setWaterSpray(Quantity value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Vessel#getWaterSpray <em>Water Spray</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetWaterSpray()
	 * @see #getWaterSpray()
	 * @see #setWaterSpray(Quantity)
	 * @generated
	 */
	void unsetWaterSpray();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Vessel#getWaterSpray <em>Water Spray</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Water Spray</em>' attribute is set.
	 * @see #unsetWaterSpray()
	 * @see #getWaterSpray()
	 * @see #setWaterSpray(Quantity)
	 * @generated
	 */
	boolean isSetWaterSpray();

	/**
	 * Returns the value of the '<em><b>Magnitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How grave its failure is, in the domino indices.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Magnitude</em>' attribute.
	 * @see #setMagnitude(Quantity)
	 * @see org.isopleth.model.StudyPackage#getVessel_Magnitude()
	 * @model dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='1' min='0' unset='from its contents' certain='it only weights the domino indices'"
	 * @generated
	 */
	Quantity getMagnitude();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Vessel#getMagnitude <em>Magnitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Magnitude</em>' attribute.
	 * @see #getMagnitude()
	 * @generated
	 */
	void setMagnitude(Quantity value);

	/**
	 * Returns the value of the '<em><b>Mitigation</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The share of the effects of its failure that is prevented, in the domino indices.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mitigation</em>' attribute.
	 * @see #isSetMitigation()
	 * @see #unsetMitigation()
	 * @see #setMitigation(Quantity)
	 * @see org.isopleth.model.StudyPackage#getVessel_Mitigation()
	 * @model default="0" unsettable="true" dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='fraction' min='0' max='1' certain='it only weights the domino indices'"
	 * @generated
	 */
	Quantity getMitigation();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Vessel#getMitigation <em>Mitigation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mitigation</em>' attribute.
	 * @see #isSetMitigation()
	 * @see #unsetMitigation()
	 * @see #getMitigation()
	 * @generated
	 */
	void setMitigation(Quantity value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Vessel#getMitigation <em>Mitigation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMitigation()
	 * @see #getMitigation()
	 * @see #setMitigation(Quantity)
	 * @generated
	 */
	void unsetMitigation();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Vessel#getMitigation <em>Mitigation</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Mitigation</em>' attribute is set.
	 * @see #unsetMitigation()
	 * @see #getMitigation()
	 * @see #setMitigation(Quantity)
	 * @generated
	 */
	boolean isSetMitigation();

} // Vessel
