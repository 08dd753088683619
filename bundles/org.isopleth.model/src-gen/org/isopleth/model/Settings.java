/**
 */
package org.isopleth.model;

import org.eclipse.emf.ecore.EObject;

import org.isopleth.model.value.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Settings</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The rules and default models.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.isopleth.model.Settings#getRules <em>Rules</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#getSource <em>Source</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#getCloud <em>Cloud</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#getDelayedIgnition <em>Delayed Ignition</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#getIgnitedBy <em>Ignited By</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#getResolution <em>Resolution</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#getFootprintLethality <em>Footprint Lethality</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#isEscalation <em>Escalation</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#getEscalationDepth <em>Escalation Depth</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#getEscalationCutOff <em>Escalation Cut Off</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#getEscalationLoads <em>Escalation Loads</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#getRatingLoads <em>Rating Loads</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#getDamage <em>Damage</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#getSamples <em>Samples</em>}</li>
 *   <li>{@link org.isopleth.model.Settings#getSeed <em>Seed</em>}</li>
 * </ul>
 *
 * @see org.isopleth.model.StudyPackage#getSettings()
 * @model
 * @generated
 */
public interface Settings extends EObject {
	/**
	 * Returns the value of the '<em><b>Rules</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The rule set that turns effects into deaths.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rules</em>' containment reference.
	 * @see #setRules(ModelUse)
	 * @see org.isopleth.model.StudyPackage#getSettings_Rules()
	 * @model containment="true"
	 *        annotation="urn:isopleth:study fallback='purple-book'"
	 * @generated
	 */
	ModelUse getRules();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getRules <em>Rules</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rules</em>' containment reference.
	 * @see #getRules()
	 * @generated
	 */
	void setRules(ModelUse value);

	/**
	 * Returns the value of the '<em><b>Source</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The model of discharge.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source</em>' containment reference.
	 * @see #setSource(ModelUse)
	 * @see org.isopleth.model.StudyPackage#getSettings_Source()
	 * @model containment="true"
	 *        annotation="urn:isopleth:study fallback='discharge'"
	 * @generated
	 */
	ModelUse getSource();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getSource <em>Source</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' containment reference.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(ModelUse value);

	/**
	 * Returns the value of the '<em><b>Cloud</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The model of dispersion.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cloud</em>' containment reference.
	 * @see #setCloud(ModelUse)
	 * @see org.isopleth.model.StudyPackage#getSettings_Cloud()
	 * @model containment="true"
	 *        annotation="urn:isopleth:study fallback='integral-dispersion'"
	 * @generated
	 */
	ModelUse getCloud();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getCloud <em>Cloud</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cloud</em>' containment reference.
	 * @see #getCloud()
	 * @generated
	 */
	void setCloud(ModelUse value);

	/**
	 * Returns the value of the '<em><b>Delayed Ignition</b></em>' attribute.
	 * The default value is <code>"sources"</code>.
	 * The literals are from the enumeration {@link org.isopleth.model.DelayedIgnition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Ignition by the sources, or always and at the largest extent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Delayed Ignition</em>' attribute.
	 * @see org.isopleth.model.DelayedIgnition
	 * @see #isSetDelayedIgnition()
	 * @see #unsetDelayedIgnition()
	 * @see #setDelayedIgnition(DelayedIgnition)
	 * @see org.isopleth.model.StudyPackage#getSettings_DelayedIgnition()
	 * @model default="sources" unsettable="true"
	 * @generated
	 */
	DelayedIgnition getDelayedIgnition();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getDelayedIgnition <em>Delayed Ignition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Delayed Ignition</em>' attribute.
	 * @see org.isopleth.model.DelayedIgnition
	 * @see #isSetDelayedIgnition()
	 * @see #unsetDelayedIgnition()
	 * @see #getDelayedIgnition()
	 * @generated
	 */
	void setDelayedIgnition(DelayedIgnition value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Settings#getDelayedIgnition <em>Delayed Ignition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetDelayedIgnition()
	 * @see #getDelayedIgnition()
	 * @see #setDelayedIgnition(DelayedIgnition)
	 * @generated
	 */
	void unsetDelayedIgnition();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Settings#getDelayedIgnition <em>Delayed Ignition</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Delayed Ignition</em>' attribute is set.
	 * @see #unsetDelayedIgnition()
	 * @see #getDelayedIgnition()
	 * @see #setDelayedIgnition(DelayedIgnition)
	 * @generated
	 */
	boolean isSetDelayedIgnition();

	/**
	 * Returns the value of the '<em><b>Ignited By</b></em>' attribute.
	 * The default value is <code>"people-outdoors"</code>.
	 * The literals are from the enumeration {@link org.isopleth.model.IgnitedBy}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which people can ignite a cloud.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ignited By</em>' attribute.
	 * @see org.isopleth.model.IgnitedBy
	 * @see #isSetIgnitedBy()
	 * @see #unsetIgnitedBy()
	 * @see #setIgnitedBy(IgnitedBy)
	 * @see org.isopleth.model.StudyPackage#getSettings_IgnitedBy()
	 * @model default="people-outdoors" unsettable="true"
	 * @generated
	 */
	IgnitedBy getIgnitedBy();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getIgnitedBy <em>Ignited By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ignited By</em>' attribute.
	 * @see org.isopleth.model.IgnitedBy
	 * @see #isSetIgnitedBy()
	 * @see #unsetIgnitedBy()
	 * @see #getIgnitedBy()
	 * @generated
	 */
	void setIgnitedBy(IgnitedBy value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Settings#getIgnitedBy <em>Ignited By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetIgnitedBy()
	 * @see #getIgnitedBy()
	 * @see #setIgnitedBy(IgnitedBy)
	 * @generated
	 */
	void unsetIgnitedBy();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Settings#getIgnitedBy <em>Ignited By</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Ignited By</em>' attribute is set.
	 * @see #unsetIgnitedBy()
	 * @see #getIgnitedBy()
	 * @see #setIgnitedBy(IgnitedBy)
	 * @generated
	 */
	boolean isSetIgnitedBy();

	/**
	 * Returns the value of the '<em><b>Resolution</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 2 halves every cell and time step.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Resolution</em>' attribute.
	 * @see #isSetResolution()
	 * @see #unsetResolution()
	 * @see #setResolution(Quantity)
	 * @see org.isopleth.model.StudyPackage#getSettings_Resolution()
	 * @model default="1" unsettable="true" dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='1' min='0.25' max='8' certain='it is a choice, not a fact about the site'"
	 * @generated
	 */
	Quantity getResolution();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getResolution <em>Resolution</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Resolution</em>' attribute.
	 * @see #isSetResolution()
	 * @see #unsetResolution()
	 * @see #getResolution()
	 * @generated
	 */
	void setResolution(Quantity value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Settings#getResolution <em>Resolution</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetResolution()
	 * @see #getResolution()
	 * @see #setResolution(Quantity)
	 * @generated
	 */
	void unsetResolution();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Settings#getResolution <em>Resolution</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Resolution</em>' attribute is set.
	 * @see #unsetResolution()
	 * @see #getResolution()
	 * @see #setResolution(Quantity)
	 * @generated
	 */
	boolean isSetResolution();

	/**
	 * Returns the value of the '<em><b>Footprint Lethality</b></em>' attribute.
	 * The default value is <code>"1 %"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The lethality out to which hazard footprints are drawn.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Footprint Lethality</em>' attribute.
	 * @see #isSetFootprintLethality()
	 * @see #unsetFootprintLethality()
	 * @see #setFootprintLethality(Quantity)
	 * @see org.isopleth.model.StudyPackage#getSettings_FootprintLethality()
	 * @model default="1 %" unsettable="true" dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='fraction' above='0' max='1' certain='it is a choice, not a fact about the site'"
	 * @generated
	 */
	Quantity getFootprintLethality();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getFootprintLethality <em>Footprint Lethality</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Footprint Lethality</em>' attribute.
	 * @see #isSetFootprintLethality()
	 * @see #unsetFootprintLethality()
	 * @see #getFootprintLethality()
	 * @generated
	 */
	void setFootprintLethality(Quantity value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Settings#getFootprintLethality <em>Footprint Lethality</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetFootprintLethality()
	 * @see #getFootprintLethality()
	 * @see #setFootprintLethality(Quantity)
	 * @generated
	 */
	void unsetFootprintLethality();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Settings#getFootprintLethality <em>Footprint Lethality</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Footprint Lethality</em>' attribute is set.
	 * @see #unsetFootprintLethality()
	 * @see #getFootprintLethality()
	 * @see #setFootprintLethality(Quantity)
	 * @generated
	 */
	boolean isSetFootprintLethality();

	/**
	 * Returns the value of the '<em><b>Escalation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether accidents set off other equipment in the risk.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Escalation</em>' attribute.
	 * @see #isSetEscalation()
	 * @see #unsetEscalation()
	 * @see #setEscalation(boolean)
	 * @see org.isopleth.model.StudyPackage#getSettings_Escalation()
	 * @model unsettable="true"
	 *        annotation="urn:isopleth:study group='Escalation'"
	 * @generated
	 */
	boolean isEscalation();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#isEscalation <em>Escalation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Escalation</em>' attribute.
	 * @see #isSetEscalation()
	 * @see #unsetEscalation()
	 * @see #isEscalation()
	 * @generated
	 */
	void setEscalation(boolean value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Settings#isEscalation <em>Escalation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetEscalation()
	 * @see #isEscalation()
	 * @see #setEscalation(boolean)
	 * @generated
	 */
	void unsetEscalation();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Settings#isEscalation <em>Escalation</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Escalation</em>' attribute is set.
	 * @see #unsetEscalation()
	 * @see #isEscalation()
	 * @see #setEscalation(boolean)
	 * @generated
	 */
	boolean isSetEscalation();

	/**
	 * Returns the value of the '<em><b>Escalation Depth</b></em>' attribute.
	 * The default value is <code>"3"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many steps a chain is followed beyond its first accident.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Escalation Depth</em>' attribute.
	 * @see #isSetEscalationDepth()
	 * @see #unsetEscalationDepth()
	 * @see #setEscalationDepth(int)
	 * @see org.isopleth.model.StudyPackage#getSettings_EscalationDepth()
	 * @model default="3" unsettable="true"
	 *        annotation="urn:isopleth:study group='Escalation'"
	 * @generated
	 */
	int getEscalationDepth();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getEscalationDepth <em>Escalation Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Escalation Depth</em>' attribute.
	 * @see #isSetEscalationDepth()
	 * @see #unsetEscalationDepth()
	 * @see #getEscalationDepth()
	 * @generated
	 */
	void setEscalationDepth(int value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Settings#getEscalationDepth <em>Escalation Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetEscalationDepth()
	 * @see #getEscalationDepth()
	 * @see #setEscalationDepth(int)
	 * @generated
	 */
	void unsetEscalationDepth();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Settings#getEscalationDepth <em>Escalation Depth</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Escalation Depth</em>' attribute is set.
	 * @see #unsetEscalationDepth()
	 * @see #getEscalationDepth()
	 * @see #setEscalationDepth(int)
	 * @generated
	 */
	boolean isSetEscalationDepth();

	/**
	 * Returns the value of the '<em><b>Escalation Cut Off</b></em>' attribute.
	 * The default value is <code>"0.001"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A chain is not followed further once its chance, given its first accident, would fall below this.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Escalation Cut Off</em>' attribute.
	 * @see #isSetEscalationCutOff()
	 * @see #unsetEscalationCutOff()
	 * @see #setEscalationCutOff(Quantity)
	 * @see org.isopleth.model.StudyPackage#getSettings_EscalationCutOff()
	 * @model default="0.001" unsettable="true" dataType="org.isopleth.model.Quantity"
	 *        annotation="urn:isopleth:study unit='fraction' min='1e-6' max='1' group='Escalation' certain='it is a choice, not a fact about the site'"
	 * @generated
	 */
	Quantity getEscalationCutOff();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getEscalationCutOff <em>Escalation Cut Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Escalation Cut Off</em>' attribute.
	 * @see #isSetEscalationCutOff()
	 * @see #unsetEscalationCutOff()
	 * @see #getEscalationCutOff()
	 * @generated
	 */
	void setEscalationCutOff(Quantity value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Settings#getEscalationCutOff <em>Escalation Cut Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetEscalationCutOff()
	 * @see #getEscalationCutOff()
	 * @see #setEscalationCutOff(Quantity)
	 * @generated
	 */
	void unsetEscalationCutOff();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Settings#getEscalationCutOff <em>Escalation Cut Off</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Escalation Cut Off</em>' attribute is set.
	 * @see #unsetEscalationCutOff()
	 * @see #getEscalationCutOff()
	 * @see #setEscalationCutOff(Quantity)
	 * @generated
	 */
	boolean isSetEscalationCutOff();

	/**
	 * Returns the value of the '<em><b>Escalation Loads</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The model of what an accident does to other equipment, in the risk.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Escalation Loads</em>' containment reference.
	 * @see #setEscalationLoads(ModelUse)
	 * @see org.isopleth.model.StudyPackage#getSettings_EscalationLoads()
	 * @model containment="true"
	 *        annotation="urn:isopleth:study fallback='consequence-loads' group='Escalation'"
	 * @generated
	 */
	ModelUse getEscalationLoads();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getEscalationLoads <em>Escalation Loads</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Escalation Loads</em>' containment reference.
	 * @see #getEscalationLoads()
	 * @generated
	 */
	void setEscalationLoads(ModelUse value);

	/**
	 * Returns the value of the '<em><b>Rating Loads</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The same, in the domino indices.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rating Loads</em>' containment reference.
	 * @see #setRatingLoads(ModelUse)
	 * @see org.isopleth.model.StudyPackage#getSettings_RatingLoads()
	 * @model containment="true"
	 *        annotation="urn:isopleth:study fallback='screening-loads' group='Escalation'"
	 * @generated
	 */
	ModelUse getRatingLoads();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getRatingLoads <em>Rating Loads</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rating Loads</em>' containment reference.
	 * @see #getRatingLoads()
	 * @generated
	 */
	void setRatingLoads(ModelUse value);

	/**
	 * Returns the value of the '<em><b>Damage</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The model of whether a vessel fails under a load.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Damage</em>' containment reference.
	 * @see #setDamage(ModelUse)
	 * @see org.isopleth.model.StudyPackage#getSettings_Damage()
	 * @model containment="true"
	 *        annotation="urn:isopleth:study fallback='vessel-probits' group='Escalation'"
	 * @generated
	 */
	ModelUse getDamage();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getDamage <em>Damage</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Damage</em>' containment reference.
	 * @see #getDamage()
	 * @generated
	 */
	void setDamage(ModelUse value);

	/**
	 * Returns the value of the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many samples to draw of the study's distributions.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Samples</em>' attribute.
	 * @see #isSetSamples()
	 * @see #unsetSamples()
	 * @see #setSamples(int)
	 * @see org.isopleth.model.StudyPackage#getSettings_Samples()
	 * @model unsettable="true"
	 *        annotation="urn:isopleth:study group='Uncertainty' unset='1000, or 100 if each needs a run of its own'"
	 * @generated
	 */
	int getSamples();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getSamples <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Samples</em>' attribute.
	 * @see #isSetSamples()
	 * @see #unsetSamples()
	 * @see #getSamples()
	 * @generated
	 */
	void setSamples(int value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Settings#getSamples <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetSamples()
	 * @see #getSamples()
	 * @see #setSamples(int)
	 * @generated
	 */
	void unsetSamples();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Settings#getSamples <em>Samples</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Samples</em>' attribute is set.
	 * @see #unsetSamples()
	 * @see #getSamples()
	 * @see #setSamples(int)
	 * @generated
	 */
	boolean isSetSamples();

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Another seed draws other samples.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #isSetSeed()
	 * @see #unsetSeed()
	 * @see #setSeed(int)
	 * @see org.isopleth.model.StudyPackage#getSettings_Seed()
	 * @model default="1" unsettable="true"
	 *        annotation="urn:isopleth:study group='Uncertainty'"
	 * @generated
	 */
	int getSeed();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Settings#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seed</em>' attribute.
	 * @see #isSetSeed()
	 * @see #unsetSeed()
	 * @see #getSeed()
	 * @generated
	 */
	void setSeed(int value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Settings#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetSeed()
	 * @see #getSeed()
	 * @see #setSeed(int)
	 * @generated
	 */
	void unsetSeed();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Settings#getSeed <em>Seed</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Seed</em>' attribute is set.
	 * @see #unsetSeed()
	 * @see #getSeed()
	 * @see #setSeed(int)
	 * @generated
	 */
	boolean isSetSeed();

} // Settings
