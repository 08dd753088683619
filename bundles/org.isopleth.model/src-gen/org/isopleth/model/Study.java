/**
 */
package org.isopleth.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A quantitative risk analysis of one site or route.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.isopleth.model.Study#getFormat <em>Format</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getName <em>Name</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getDescription <em>Description</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getSite <em>Site</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getSettings <em>Settings</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getCriteria <em>Criteria</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getSubstances <em>Substances</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getWeather <em>Weather</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getFailureRates <em>Failure Rates</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getOpenPsa <em>Open Psa</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getFaultTrees <em>Fault Trees</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getTrees <em>Trees</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getEquipment <em>Equipment</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getRoutes <em>Routes</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getBunds <em>Bunds</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getCongestedRegions <em>Congested Regions</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getPopulation <em>Population</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getIgnitionSources <em>Ignition Sources</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getReceptors <em>Receptors</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getTransects <em>Transects</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getBoundaries <em>Boundaries</em>}</li>
 *   <li>{@link org.isopleth.model.Study#getRateFactors <em>Rate Factors</em>}</li>
 * </ul>
 *
 * @see org.isopleth.model.StudyPackage#getStudy()
 * @model
 * @generated
 */
public interface Study extends EObject {
	/**
	 * Returns the value of the '<em><b>Format</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The version of the file's format.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Format</em>' attribute.
	 * @see #isSetFormat()
	 * @see #unsetFormat()
	 * @see #setFormat(int)
	 * @see org.isopleth.model.StudyPackage#getStudy_Format()
	 * @model unsettable="true" required="true"
	 *        annotation="urn:isopleth:study group='file'"
	 * @generated
	 */
	int getFormat();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Study#getFormat <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format</em>' attribute.
	 * @see #isSetFormat()
	 * @see #unsetFormat()
	 * @see #getFormat()
	 * @generated
	 */
	void setFormat(int value);

	/**
	 * Unsets the value of the '{@link org.isopleth.model.Study#getFormat <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetFormat()
	 * @see #getFormat()
	 * @see #setFormat(int)
	 * @generated
	 */
	void unsetFormat();

	/**
	 * Returns whether the value of the '{@link org.isopleth.model.Study#getFormat <em>Format</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Format</em>' attribute is set.
	 * @see #unsetFormat()
	 * @see #getFormat()
	 * @see #setFormat(int)
	 * @generated
	 */
	boolean isSetFormat();

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The title of the study.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.isopleth.model.StudyPackage#getStudy_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Study#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the study is for.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Description</em>' attribute.
	 * @see #setDescription(String)
	 * @see org.isopleth.model.StudyPackage#getStudy_Description()
	 * @model annotation="urn:isopleth:study prose='true'"
	 * @generated
	 */
	String getDescription();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Study#getDescription <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' attribute.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(String value);

	/**
	 * Returns the value of the '<em><b>Site</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The terrain, the air and the map.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Site</em>' containment reference.
	 * @see #setSite(Site)
	 * @see org.isopleth.model.StudyPackage#getStudy_Site()
	 * @model containment="true"
	 * @generated
	 */
	Site getSite();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Study#getSite <em>Site</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Site</em>' containment reference.
	 * @see #getSite()
	 * @generated
	 */
	void setSite(Site value);

	/**
	 * Returns the value of the '<em><b>Settings</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The rules and default models.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Settings</em>' containment reference.
	 * @see #setSettings(Settings)
	 * @see org.isopleth.model.StudyPackage#getStudy_Settings()
	 * @model containment="true"
	 * @generated
	 */
	Settings getSettings();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Study#getSettings <em>Settings</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Settings</em>' containment reference.
	 * @see #getSettings()
	 * @generated
	 */
	void setSettings(Settings value);

	/**
	 * Returns the value of the '<em><b>Criteria</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.ModelUse}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the risk is judged against.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Criteria</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_Criteria()
	 * @model containment="true"
	 * @generated
	 */
	EList<ModelUse> getCriteria();

	/**
	 * Returns the value of the '<em><b>Substances</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.SubstanceDefinition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Fluids besides the installed ones.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Substances</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_Substances()
	 * @model containment="true"
	 * @generated
	 */
	EList<SubstanceDefinition> getSubstances();

	/**
	 * Returns the value of the '<em><b>Weather</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.Period}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Periods of the year, whose shares sum to 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Weather</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_Weather()
	 * @model containment="true" required="true"
	 * @generated
	 */
	EList<Period> getWeather();

	/**
	 * Returns the value of the '<em><b>Failure Rates</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.FailureRate}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Rows that extend or override the installed libraries.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Failure Rates</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_FailureRates()
	 * @model containment="true"
	 * @generated
	 */
	EList<FailureRate> getFailureRates();

	/**
	 * Returns the value of the '<em><b>Open Psa</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Fault trees from Open-PSA files.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Open Psa</em>' containment reference.
	 * @see #setOpenPsa(OpenPsaImport)
	 * @see org.isopleth.model.StudyPackage#getStudy_OpenPsa()
	 * @model containment="true"
	 * @generated
	 */
	OpenPsaImport getOpenPsa();

	/**
	 * Sets the value of the '{@link org.isopleth.model.Study#getOpenPsa <em>Open Psa</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Open Psa</em>' containment reference.
	 * @see #getOpenPsa()
	 * @generated
	 */
	void setOpenPsa(OpenPsaImport value);

	/**
	 * Returns the value of the '<em><b>Fault Trees</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.FaultEvent}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Top gates, and events that several trees share.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fault Trees</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_FaultTrees()
	 * @model containment="true"
	 * @generated
	 */
	EList<FaultEvent> getFaultTrees();

	/**
	 * Returns the value of the '<em><b>Trees</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.EventTree}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Event trees, which releases share.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Trees</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_Trees()
	 * @model containment="true"
	 * @generated
	 */
	EList<EventTree> getTrees();

	/**
	 * Returns the value of the '<em><b>Equipment</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.Equipment}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What can leak at a fixed place.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Equipment</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_Equipment()
	 * @model containment="true"
	 * @generated
	 */
	EList<Equipment> getEquipment();

	/**
	 * Returns the value of the '<em><b>Routes</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.Route}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What can leak along a line.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Routes</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_Routes()
	 * @model containment="true"
	 * @generated
	 */
	EList<Route> getRoutes();

	/**
	 * Returns the value of the '<em><b>Bunds</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.Bund}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Walls that hold spills.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bunds</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_Bunds()
	 * @model containment="true"
	 * @generated
	 */
	EList<Bund> getBunds();

	/**
	 * Returns the value of the '<em><b>Congested Regions</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.CongestedRegion}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where obstacles make a cloud explode.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Congested Regions</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_CongestedRegions()
	 * @model containment="true"
	 * @generated
	 */
	EList<CongestedRegion> getCongestedRegions();

	/**
	 * Returns the value of the '<em><b>Population</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.Population}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Who is nearby.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Population</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_Population()
	 * @model containment="true"
	 * @generated
	 */
	EList<Population> getPopulation();

	/**
	 * Returns the value of the '<em><b>Ignition Sources</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.IgnitionSource}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What can ignite a cloud, besides people.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ignition Sources</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_IgnitionSources()
	 * @model containment="true"
	 * @generated
	 */
	EList<IgnitionSource> getIgnitionSources();

	/**
	 * Returns the value of the '<em><b>Receptors</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.Receptor}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Points whose individual risk is wanted.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Receptors</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_Receptors()
	 * @model containment="true"
	 * @generated
	 */
	EList<Receptor> getReceptors();

	/**
	 * Returns the value of the '<em><b>Transects</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.Transect}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Lines along which individual risk is wanted.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Transects</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_Transects()
	 * @model containment="true"
	 * @generated
	 */
	EList<Transect> getTransects();

	/**
	 * Returns the value of the '<em><b>Boundaries</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.Boundary}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Fences and property lines. They change no result.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Boundaries</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_Boundaries()
	 * @model containment="true"
	 * @generated
	 */
	EList<Boundary> getBoundaries();

	/**
	 * Returns the value of the '<em><b>Rate Factors</b></em>' containment reference list.
	 * The list contents are of type {@link org.isopleth.model.RateFactor}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Factors on the library's rates, which say how uncertain those are.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rate Factors</em>' containment reference list.
	 * @see org.isopleth.model.StudyPackage#getStudy_RateFactors()
	 * @model containment="true"
	 * @generated
	 */
	EList<RateFactor> getRateFactors();

} // Study
