/**
 */
package org.isopleth.model;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each operation of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * A risk study. The annotation urn:isopleth:study is described in org.isopleth.model.Metadata.
 * <!-- end-model-doc -->
 * @see org.isopleth.model.StudyFactory
 * @model kind="package"
 * @generated
 */
public interface StudyPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "model";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:isopleth:study:1";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "qra";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	StudyPackage eINSTANCE = org.isopleth.model.internal.impl.StudyPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.StudyImpl <em>Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.StudyImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getStudy()
	 * @generated
	 */
	int STUDY = 0;

	/**
	 * The feature id for the '<em><b>Format</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__FORMAT = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__NAME = 1;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__DESCRIPTION = 2;

	/**
	 * The feature id for the '<em><b>Site</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__SITE = 3;

	/**
	 * The feature id for the '<em><b>Settings</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__SETTINGS = 4;

	/**
	 * The feature id for the '<em><b>Criteria</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__CRITERIA = 5;

	/**
	 * The feature id for the '<em><b>Substances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__SUBSTANCES = 6;

	/**
	 * The feature id for the '<em><b>Weather</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__WEATHER = 7;

	/**
	 * The feature id for the '<em><b>Failure Rates</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__FAILURE_RATES = 8;

	/**
	 * The feature id for the '<em><b>Open Psa</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__OPEN_PSA = 9;

	/**
	 * The feature id for the '<em><b>Fault Trees</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__FAULT_TREES = 10;

	/**
	 * The feature id for the '<em><b>Trees</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__TREES = 11;

	/**
	 * The feature id for the '<em><b>Equipment</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__EQUIPMENT = 12;

	/**
	 * The feature id for the '<em><b>Routes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__ROUTES = 13;

	/**
	 * The feature id for the '<em><b>Bunds</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__BUNDS = 14;

	/**
	 * The feature id for the '<em><b>Congested Regions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__CONGESTED_REGIONS = 15;

	/**
	 * The feature id for the '<em><b>Population</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__POPULATION = 16;

	/**
	 * The feature id for the '<em><b>Ignition Sources</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__IGNITION_SOURCES = 17;

	/**
	 * The feature id for the '<em><b>Receptors</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__RECEPTORS = 18;

	/**
	 * The feature id for the '<em><b>Transects</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__TRANSECTS = 19;

	/**
	 * The feature id for the '<em><b>Boundaries</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__BOUNDARIES = 20;

	/**
	 * The feature id for the '<em><b>Rate Factors</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__RATE_FACTORS = 21;

	/**
	 * The number of structural features of the '<em>Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY_FEATURE_COUNT = 22;

	/**
	 * The number of operations of the '<em>Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.NamedElementImpl <em>Named Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.NamedElementImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getNamedElement()
	 * @generated
	 */
	int NAMED_ELEMENT = 1;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED_ELEMENT__NAME = 0;

	/**
	 * The number of structural features of the '<em>Named Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED_ELEMENT_FEATURE_COUNT = 1;

	/**
	 * The number of operations of the '<em>Named Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED_ELEMENT_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.SiteImpl <em>Site</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.SiteImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getSite()
	 * @generated
	 */
	int SITE = 2;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__UNIT = 0;

	/**
	 * The feature id for the '<em><b>Grid</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__GRID = 1;

	/**
	 * The feature id for the '<em><b>Roughness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__ROUGHNESS = 2;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__GROUND = 3;

	/**
	 * The feature id for the '<em><b>Wind Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__WIND_HEIGHT = 4;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__TEMPERATURE = 5;

	/**
	 * The feature id for the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__PRESSURE = 6;

	/**
	 * The feature id for the '<em><b>Humidity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__HUMIDITY = 7;

	/**
	 * The feature id for the '<em><b>Background</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__BACKGROUND = 8;

	/**
	 * The feature id for the '<em><b>Crs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__CRS = 9;

	/**
	 * The feature id for the '<em><b>Origin</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__ORIGIN = 10;

	/**
	 * The number of structural features of the '<em>Site</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE_FEATURE_COUNT = 11;

	/**
	 * The number of operations of the '<em>Site</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.GridImpl <em>Grid</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.GridImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getGrid()
	 * @generated
	 */
	int GRID = 3;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GRID__FROM = 0;

	/**
	 * The feature id for the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GRID__TO = 1;

	/**
	 * The feature id for the '<em><b>Cell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GRID__CELL = 2;

	/**
	 * The number of structural features of the '<em>Grid</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GRID_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Grid</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int GRID_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.SettingsImpl <em>Settings</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.SettingsImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getSettings()
	 * @generated
	 */
	int SETTINGS = 4;

	/**
	 * The feature id for the '<em><b>Rules</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__RULES = 0;

	/**
	 * The feature id for the '<em><b>Source</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__SOURCE = 1;

	/**
	 * The feature id for the '<em><b>Cloud</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__CLOUD = 2;

	/**
	 * The feature id for the '<em><b>Delayed Ignition</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__DELAYED_IGNITION = 3;

	/**
	 * The feature id for the '<em><b>Ignited By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__IGNITED_BY = 4;

	/**
	 * The feature id for the '<em><b>Resolution</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__RESOLUTION = 5;

	/**
	 * The feature id for the '<em><b>Footprint Lethality</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__FOOTPRINT_LETHALITY = 6;

	/**
	 * The feature id for the '<em><b>Escalation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__ESCALATION = 7;

	/**
	 * The feature id for the '<em><b>Escalation Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__ESCALATION_DEPTH = 8;

	/**
	 * The feature id for the '<em><b>Escalation Cut Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__ESCALATION_CUT_OFF = 9;

	/**
	 * The feature id for the '<em><b>Escalation Loads</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__ESCALATION_LOADS = 10;

	/**
	 * The feature id for the '<em><b>Rating Loads</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__RATING_LOADS = 11;

	/**
	 * The feature id for the '<em><b>Damage</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__DAMAGE = 12;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__SAMPLES = 13;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS__SEED = 14;

	/**
	 * The number of structural features of the '<em>Settings</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS_FEATURE_COUNT = 15;

	/**
	 * The number of operations of the '<em>Settings</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTINGS_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.ModelUseImpl <em>Model Use</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.ModelUseImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getModelUse()
	 * @generated
	 */
	int MODEL_USE = 5;

	/**
	 * The feature id for the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL_USE__MODEL = 0;

	/**
	 * The feature id for the '<em><b>Arguments</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL_USE__ARGUMENTS = 1;

	/**
	 * The number of structural features of the '<em>Model Use</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL_USE_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Model Use</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MODEL_USE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.ArgumentImpl <em>Argument</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.ArgumentImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getArgument()
	 * @generated
	 */
	int ARGUMENT = 6;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARGUMENT__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARGUMENT__TEXT = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Rows</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARGUMENT__ROWS = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Argument</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARGUMENT_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Argument</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARGUMENT_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.ArgumentRowImpl <em>Argument Row</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.ArgumentRowImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getArgumentRow()
	 * @generated
	 */
	int ARGUMENT_ROW = 7;

	/**
	 * The feature id for the '<em><b>Arguments</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARGUMENT_ROW__ARGUMENTS = 0;

	/**
	 * The number of structural features of the '<em>Argument Row</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARGUMENT_ROW_FEATURE_COUNT = 1;

	/**
	 * The number of operations of the '<em>Argument Row</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARGUMENT_ROW_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.SubstanceDefinitionImpl <em>Substance Definition</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.SubstanceDefinitionImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getSubstanceDefinition()
	 * @generated
	 */
	int SUBSTANCE_DEFINITION = 8;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SUBSTANCE_DEFINITION__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Model</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SUBSTANCE_DEFINITION__MODEL = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Arguments</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SUBSTANCE_DEFINITION__ARGUMENTS = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Substance Definition</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SUBSTANCE_DEFINITION_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Substance Definition</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SUBSTANCE_DEFINITION_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.PeriodImpl <em>Period</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.PeriodImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPeriod()
	 * @generated
	 */
	int PERIOD = 9;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERIOD__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERIOD__SHARE = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERIOD__TEMPERATURE = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Humidity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERIOD__HUMIDITY = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Classes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERIOD__CLASSES = NAMED_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Period</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERIOD_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of operations of the '<em>Period</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERIOD_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.WeatherClassImpl <em>Weather Class</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.WeatherClassImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getWeatherClass()
	 * @generated
	 */
	int WEATHER_CLASS = 10;

	/**
	 * The feature id for the '<em><b>Stability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEATHER_CLASS__STABILITY = 0;

	/**
	 * The feature id for the '<em><b>Speed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEATHER_CLASS__SPEED = 1;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEATHER_CLASS__FROM = 2;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEATHER_CLASS__TEMPERATURE = 3;

	/**
	 * The feature id for the '<em><b>Humidity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEATHER_CLASS__HUMIDITY = 4;

	/**
	 * The feature id for the '<em><b>Obukhov Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEATHER_CLASS__OBUKHOV_LENGTH = 5;

	/**
	 * The feature id for the '<em><b>Mixing Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEATHER_CLASS__MIXING_HEIGHT = 6;

	/**
	 * The number of structural features of the '<em>Weather Class</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEATHER_CLASS_FEATURE_COUNT = 7;

	/**
	 * The number of operations of the '<em>Weather Class</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEATHER_CLASS_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.TreeNodeImpl <em>Tree Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.TreeNodeImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getTreeNode()
	 * @generated
	 */
	int TREE_NODE = 11;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREE_NODE__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Question</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREE_NODE__QUESTION = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Branches</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREE_NODE__BRANCHES = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Outcomes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREE_NODE__OUTCOMES = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Ready Made</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREE_NODE__READY_MADE = NAMED_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Tree Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREE_NODE_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of operations of the '<em>Tree Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREE_NODE_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.EventTreeImpl <em>Event Tree</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.EventTreeImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getEventTree()
	 * @generated
	 */
	int EVENT_TREE = 12;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_TREE__NAME = TREE_NODE__NAME;

	/**
	 * The feature id for the '<em><b>Question</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_TREE__QUESTION = TREE_NODE__QUESTION;

	/**
	 * The feature id for the '<em><b>Branches</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_TREE__BRANCHES = TREE_NODE__BRANCHES;

	/**
	 * The feature id for the '<em><b>Outcomes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_TREE__OUTCOMES = TREE_NODE__OUTCOMES;

	/**
	 * The feature id for the '<em><b>Ready Made</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_TREE__READY_MADE = TREE_NODE__READY_MADE;

	/**
	 * The number of structural features of the '<em>Event Tree</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_TREE_FEATURE_COUNT = TREE_NODE_FEATURE_COUNT + 0;

	/**
	 * The number of operations of the '<em>Event Tree</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVENT_TREE_OPERATION_COUNT = TREE_NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.BranchImpl <em>Branch</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.BranchImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getBranch()
	 * @generated
	 */
	int BRANCH = 13;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__NAME = TREE_NODE__NAME;

	/**
	 * The feature id for the '<em><b>Question</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__QUESTION = TREE_NODE__QUESTION;

	/**
	 * The feature id for the '<em><b>Branches</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__BRANCHES = TREE_NODE__BRANCHES;

	/**
	 * The feature id for the '<em><b>Outcomes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__OUTCOMES = TREE_NODE__OUTCOMES;

	/**
	 * The feature id for the '<em><b>Ready Made</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__READY_MADE = TREE_NODE__READY_MADE;

	/**
	 * The feature id for the '<em><b>Probability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__PROBABILITY = TREE_NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Probability From</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__PROBABILITY_FROM = TREE_NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__WHEN = TREE_NODE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Release</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH__RELEASE = TREE_NODE_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Branch</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH_FEATURE_COUNT = TREE_NODE_FEATURE_COUNT + 4;

	/**
	 * The number of operations of the '<em>Branch</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BRANCH_OPERATION_COUNT = TREE_NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.ConditionsImpl <em>Conditions</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.ConditionsImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getConditions()
	 * @generated
	 */
	int CONDITIONS = 14;

	/**
	 * The feature id for the '<em><b>Substance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__SUBSTANCE = 0;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__PHASE = 1;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__TEMPERATURE = 2;

	/**
	 * The feature id for the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__PRESSURE = 3;

	/**
	 * The feature id for the '<em><b>Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__INVENTORY = 4;

	/**
	 * The feature id for the '<em><b>Vessel Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__VESSEL_VOLUME = 5;

	/**
	 * The feature id for the '<em><b>Liquid Head</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__LIQUID_HEAD = 6;

	/**
	 * The feature id for the '<em><b>Hole</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__HOLE = 7;

	/**
	 * The feature id for the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__RATE = 8;

	/**
	 * The feature id for the '<em><b>Empties In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__EMPTIES_IN = 9;

	/**
	 * The feature id for the '<em><b>Instantaneous</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__INSTANTANEOUS = 10;

	/**
	 * The feature id for the '<em><b>Discharge Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__DISCHARGE_COEFFICIENT = 11;

	/**
	 * The feature id for the '<em><b>Pipe</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__PIPE = 12;

	/**
	 * The feature id for the '<em><b>Vapour Space</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__VAPOUR_SPACE = 13;

	/**
	 * The feature id for the '<em><b>Rate Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__RATE_LIMIT = 14;

	/**
	 * The feature id for the '<em><b>Duration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__DURATION = 15;

	/**
	 * The feature id for the '<em><b>Isolated Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__ISOLATED_INVENTORY = 16;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__HEIGHT = 17;

	/**
	 * The feature id for the '<em><b>Orientation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__ORIENTATION = 18;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__GROUND = 19;

	/**
	 * The feature id for the '<em><b>Bund</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__BUND = 20;

	/**
	 * The feature id for the '<em><b>Source</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__SOURCE = 21;

	/**
	 * The feature id for the '<em><b>Cloud</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS__CLOUD = 22;

	/**
	 * The number of structural features of the '<em>Conditions</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS_FEATURE_COUNT = 23;

	/**
	 * The number of operations of the '<em>Conditions</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITIONS_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.PipeImpl <em>Pipe</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.PipeImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPipe()
	 * @generated
	 */
	int PIPE = 15;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__DIAMETER = 0;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__LENGTH = 1;

	/**
	 * The feature id for the '<em><b>Roughness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__ROUGHNESS = 2;

	/**
	 * The number of structural features of the '<em>Pipe</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Pipe</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.LeakSourceImpl <em>Leak Source</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.LeakSourceImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getLeakSource()
	 * @generated
	 */
	int LEAK_SOURCE = 16;

	/**
	 * The feature id for the '<em><b>Substance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__SUBSTANCE = CONDITIONS__SUBSTANCE;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__PHASE = CONDITIONS__PHASE;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__TEMPERATURE = CONDITIONS__TEMPERATURE;

	/**
	 * The feature id for the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__PRESSURE = CONDITIONS__PRESSURE;

	/**
	 * The feature id for the '<em><b>Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__INVENTORY = CONDITIONS__INVENTORY;

	/**
	 * The feature id for the '<em><b>Vessel Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__VESSEL_VOLUME = CONDITIONS__VESSEL_VOLUME;

	/**
	 * The feature id for the '<em><b>Liquid Head</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__LIQUID_HEAD = CONDITIONS__LIQUID_HEAD;

	/**
	 * The feature id for the '<em><b>Hole</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__HOLE = CONDITIONS__HOLE;

	/**
	 * The feature id for the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__RATE = CONDITIONS__RATE;

	/**
	 * The feature id for the '<em><b>Empties In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__EMPTIES_IN = CONDITIONS__EMPTIES_IN;

	/**
	 * The feature id for the '<em><b>Instantaneous</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__INSTANTANEOUS = CONDITIONS__INSTANTANEOUS;

	/**
	 * The feature id for the '<em><b>Discharge Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__DISCHARGE_COEFFICIENT = CONDITIONS__DISCHARGE_COEFFICIENT;

	/**
	 * The feature id for the '<em><b>Pipe</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__PIPE = CONDITIONS__PIPE;

	/**
	 * The feature id for the '<em><b>Vapour Space</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__VAPOUR_SPACE = CONDITIONS__VAPOUR_SPACE;

	/**
	 * The feature id for the '<em><b>Rate Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__RATE_LIMIT = CONDITIONS__RATE_LIMIT;

	/**
	 * The feature id for the '<em><b>Duration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__DURATION = CONDITIONS__DURATION;

	/**
	 * The feature id for the '<em><b>Isolated Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__ISOLATED_INVENTORY = CONDITIONS__ISOLATED_INVENTORY;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__HEIGHT = CONDITIONS__HEIGHT;

	/**
	 * The feature id for the '<em><b>Orientation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__ORIENTATION = CONDITIONS__ORIENTATION;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__GROUND = CONDITIONS__GROUND;

	/**
	 * The feature id for the '<em><b>Bund</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__BUND = CONDITIONS__BUND;

	/**
	 * The feature id for the '<em><b>Source</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__SOURCE = CONDITIONS__SOURCE;

	/**
	 * The feature id for the '<em><b>Cloud</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__CLOUD = CONDITIONS__CLOUD;

	/**
	 * The feature id for the '<em><b>Tree</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__TREE = CONDITIONS_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Shutdown</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE__SHUTDOWN = CONDITIONS_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Leak Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE_FEATURE_COUNT = CONDITIONS_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Leak Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEAK_SOURCE_OPERATION_COUNT = CONDITIONS_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.EmergencyShutdownImpl <em>Emergency Shutdown</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.EmergencyShutdownImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getEmergencyShutdown()
	 * @generated
	 */
	int EMERGENCY_SHUTDOWN = 17;

	/**
	 * The feature id for the '<em><b>After</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EMERGENCY_SHUTDOWN__AFTER = 0;

	/**
	 * The feature id for the '<em><b>Isolated Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EMERGENCY_SHUTDOWN__ISOLATED_INVENTORY = 1;

	/**
	 * The feature id for the '<em><b>Fails</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EMERGENCY_SHUTDOWN__FAILS = 2;

	/**
	 * The feature id for the '<em><b>Fails When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EMERGENCY_SHUTDOWN__FAILS_WHEN = 3;

	/**
	 * The number of structural features of the '<em>Emergency Shutdown</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EMERGENCY_SHUTDOWN_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Emergency Shutdown</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EMERGENCY_SHUTDOWN_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.FacilityImpl <em>Facility</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.FacilityImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getFacility()
	 * @generated
	 */
	int FACILITY = 18;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Substance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__SUBSTANCE = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__PHASE = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__TEMPERATURE = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__PRESSURE = NAMED_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__INVENTORY = NAMED_ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Vessel Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__VESSEL_VOLUME = NAMED_ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Liquid Head</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__LIQUID_HEAD = NAMED_ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Hole</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__HOLE = NAMED_ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__RATE = NAMED_ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Empties In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__EMPTIES_IN = NAMED_ELEMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Instantaneous</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__INSTANTANEOUS = NAMED_ELEMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Discharge Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__DISCHARGE_COEFFICIENT = NAMED_ELEMENT_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Pipe</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__PIPE = NAMED_ELEMENT_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Vapour Space</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__VAPOUR_SPACE = NAMED_ELEMENT_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Rate Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__RATE_LIMIT = NAMED_ELEMENT_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Duration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__DURATION = NAMED_ELEMENT_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Isolated Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__ISOLATED_INVENTORY = NAMED_ELEMENT_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__HEIGHT = NAMED_ELEMENT_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Orientation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__ORIENTATION = NAMED_ELEMENT_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__GROUND = NAMED_ELEMENT_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Bund</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__BUND = NAMED_ELEMENT_FEATURE_COUNT + 20;

	/**
	 * The feature id for the '<em><b>Source</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__SOURCE = NAMED_ELEMENT_FEATURE_COUNT + 21;

	/**
	 * The feature id for the '<em><b>Cloud</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__CLOUD = NAMED_ELEMENT_FEATURE_COUNT + 22;

	/**
	 * The feature id for the '<em><b>Tree</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__TREE = NAMED_ELEMENT_FEATURE_COUNT + 23;

	/**
	 * The feature id for the '<em><b>Shutdown</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__SHUTDOWN = NAMED_ELEMENT_FEATURE_COUNT + 24;

	/**
	 * The feature id for the '<em><b>Releases</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY__RELEASES = NAMED_ELEMENT_FEATURE_COUNT + 25;

	/**
	 * The number of structural features of the '<em>Facility</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 26;

	/**
	 * The number of operations of the '<em>Facility</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FACILITY_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.EquipmentImpl <em>Equipment</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.EquipmentImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getEquipment()
	 * @generated
	 */
	int EQUIPMENT = 19;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__NAME = FACILITY__NAME;

	/**
	 * The feature id for the '<em><b>Substance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__SUBSTANCE = FACILITY__SUBSTANCE;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__PHASE = FACILITY__PHASE;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__TEMPERATURE = FACILITY__TEMPERATURE;

	/**
	 * The feature id for the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__PRESSURE = FACILITY__PRESSURE;

	/**
	 * The feature id for the '<em><b>Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__INVENTORY = FACILITY__INVENTORY;

	/**
	 * The feature id for the '<em><b>Vessel Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__VESSEL_VOLUME = FACILITY__VESSEL_VOLUME;

	/**
	 * The feature id for the '<em><b>Liquid Head</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__LIQUID_HEAD = FACILITY__LIQUID_HEAD;

	/**
	 * The feature id for the '<em><b>Hole</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__HOLE = FACILITY__HOLE;

	/**
	 * The feature id for the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__RATE = FACILITY__RATE;

	/**
	 * The feature id for the '<em><b>Empties In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__EMPTIES_IN = FACILITY__EMPTIES_IN;

	/**
	 * The feature id for the '<em><b>Instantaneous</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__INSTANTANEOUS = FACILITY__INSTANTANEOUS;

	/**
	 * The feature id for the '<em><b>Discharge Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__DISCHARGE_COEFFICIENT = FACILITY__DISCHARGE_COEFFICIENT;

	/**
	 * The feature id for the '<em><b>Pipe</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__PIPE = FACILITY__PIPE;

	/**
	 * The feature id for the '<em><b>Vapour Space</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__VAPOUR_SPACE = FACILITY__VAPOUR_SPACE;

	/**
	 * The feature id for the '<em><b>Rate Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__RATE_LIMIT = FACILITY__RATE_LIMIT;

	/**
	 * The feature id for the '<em><b>Duration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__DURATION = FACILITY__DURATION;

	/**
	 * The feature id for the '<em><b>Isolated Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__ISOLATED_INVENTORY = FACILITY__ISOLATED_INVENTORY;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__HEIGHT = FACILITY__HEIGHT;

	/**
	 * The feature id for the '<em><b>Orientation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__ORIENTATION = FACILITY__ORIENTATION;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__GROUND = FACILITY__GROUND;

	/**
	 * The feature id for the '<em><b>Bund</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__BUND = FACILITY__BUND;

	/**
	 * The feature id for the '<em><b>Source</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__SOURCE = FACILITY__SOURCE;

	/**
	 * The feature id for the '<em><b>Cloud</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__CLOUD = FACILITY__CLOUD;

	/**
	 * The feature id for the '<em><b>Tree</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__TREE = FACILITY__TREE;

	/**
	 * The feature id for the '<em><b>Shutdown</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__SHUTDOWN = FACILITY__SHUTDOWN;

	/**
	 * The feature id for the '<em><b>Releases</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__RELEASES = FACILITY__RELEASES;

	/**
	 * The feature id for the '<em><b>At</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__AT = FACILITY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__PARTS = FACILITY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Vessel</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT__VESSEL = FACILITY_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Equipment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT_FEATURE_COUNT = FACILITY_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Equipment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EQUIPMENT_OPERATION_COUNT = FACILITY_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.RouteImpl <em>Route</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.RouteImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getRoute()
	 * @generated
	 */
	int ROUTE = 20;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__NAME = FACILITY__NAME;

	/**
	 * The feature id for the '<em><b>Substance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__SUBSTANCE = FACILITY__SUBSTANCE;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__PHASE = FACILITY__PHASE;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__TEMPERATURE = FACILITY__TEMPERATURE;

	/**
	 * The feature id for the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__PRESSURE = FACILITY__PRESSURE;

	/**
	 * The feature id for the '<em><b>Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__INVENTORY = FACILITY__INVENTORY;

	/**
	 * The feature id for the '<em><b>Vessel Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__VESSEL_VOLUME = FACILITY__VESSEL_VOLUME;

	/**
	 * The feature id for the '<em><b>Liquid Head</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__LIQUID_HEAD = FACILITY__LIQUID_HEAD;

	/**
	 * The feature id for the '<em><b>Hole</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__HOLE = FACILITY__HOLE;

	/**
	 * The feature id for the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__RATE = FACILITY__RATE;

	/**
	 * The feature id for the '<em><b>Empties In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__EMPTIES_IN = FACILITY__EMPTIES_IN;

	/**
	 * The feature id for the '<em><b>Instantaneous</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__INSTANTANEOUS = FACILITY__INSTANTANEOUS;

	/**
	 * The feature id for the '<em><b>Discharge Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__DISCHARGE_COEFFICIENT = FACILITY__DISCHARGE_COEFFICIENT;

	/**
	 * The feature id for the '<em><b>Pipe</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__PIPE = FACILITY__PIPE;

	/**
	 * The feature id for the '<em><b>Vapour Space</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__VAPOUR_SPACE = FACILITY__VAPOUR_SPACE;

	/**
	 * The feature id for the '<em><b>Rate Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__RATE_LIMIT = FACILITY__RATE_LIMIT;

	/**
	 * The feature id for the '<em><b>Duration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__DURATION = FACILITY__DURATION;

	/**
	 * The feature id for the '<em><b>Isolated Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__ISOLATED_INVENTORY = FACILITY__ISOLATED_INVENTORY;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__HEIGHT = FACILITY__HEIGHT;

	/**
	 * The feature id for the '<em><b>Orientation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__ORIENTATION = FACILITY__ORIENTATION;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__GROUND = FACILITY__GROUND;

	/**
	 * The feature id for the '<em><b>Bund</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__BUND = FACILITY__BUND;

	/**
	 * The feature id for the '<em><b>Source</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__SOURCE = FACILITY__SOURCE;

	/**
	 * The feature id for the '<em><b>Cloud</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__CLOUD = FACILITY__CLOUD;

	/**
	 * The feature id for the '<em><b>Tree</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__TREE = FACILITY__TREE;

	/**
	 * The feature id for the '<em><b>Shutdown</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__SHUTDOWN = FACILITY__SHUTDOWN;

	/**
	 * The feature id for the '<em><b>Releases</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__RELEASES = FACILITY__RELEASES;

	/**
	 * The feature id for the '<em><b>Path</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__PATH = FACILITY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Trips</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__TRIPS = FACILITY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Accidents</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__ACCIDENTS = FACILITY_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Route</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE_FEATURE_COUNT = FACILITY_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Route</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE_OPERATION_COUNT = FACILITY_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.ReleaseImpl <em>Release</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.ReleaseImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getRelease()
	 * @generated
	 */
	int RELEASE = 21;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Substance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__SUBSTANCE = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__PHASE = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__TEMPERATURE = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__PRESSURE = NAMED_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__INVENTORY = NAMED_ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Vessel Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__VESSEL_VOLUME = NAMED_ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Liquid Head</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__LIQUID_HEAD = NAMED_ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Hole</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__HOLE = NAMED_ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__RATE = NAMED_ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Empties In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__EMPTIES_IN = NAMED_ELEMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Instantaneous</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__INSTANTANEOUS = NAMED_ELEMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Discharge Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__DISCHARGE_COEFFICIENT = NAMED_ELEMENT_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Pipe</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__PIPE = NAMED_ELEMENT_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Vapour Space</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__VAPOUR_SPACE = NAMED_ELEMENT_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Rate Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__RATE_LIMIT = NAMED_ELEMENT_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Duration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__DURATION = NAMED_ELEMENT_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Isolated Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__ISOLATED_INVENTORY = NAMED_ELEMENT_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__HEIGHT = NAMED_ELEMENT_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Orientation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__ORIENTATION = NAMED_ELEMENT_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__GROUND = NAMED_ELEMENT_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Bund</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__BUND = NAMED_ELEMENT_FEATURE_COUNT + 20;

	/**
	 * The feature id for the '<em><b>Source</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__SOURCE = NAMED_ELEMENT_FEATURE_COUNT + 21;

	/**
	 * The feature id for the '<em><b>Cloud</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__CLOUD = NAMED_ELEMENT_FEATURE_COUNT + 22;

	/**
	 * The feature id for the '<em><b>Tree</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__TREE = NAMED_ELEMENT_FEATURE_COUNT + 23;

	/**
	 * The feature id for the '<em><b>Shutdown</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__SHUTDOWN = NAMED_ELEMENT_FEATURE_COUNT + 24;

	/**
	 * The feature id for the '<em><b>Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__FREQUENCY = NAMED_ELEMENT_FEATURE_COUNT + 25;

	/**
	 * The feature id for the '<em><b>Caused By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE__CAUSED_BY = NAMED_ELEMENT_FEATURE_COUNT + 26;

	/**
	 * The number of structural features of the '<em>Release</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 27;

	/**
	 * The number of operations of the '<em>Release</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RELEASE_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.PartImpl <em>Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.PartImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPart()
	 * @generated
	 */
	int PART = 22;

	/**
	 * The feature id for the '<em><b>Substance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__SUBSTANCE = LEAK_SOURCE__SUBSTANCE;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__PHASE = LEAK_SOURCE__PHASE;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__TEMPERATURE = LEAK_SOURCE__TEMPERATURE;

	/**
	 * The feature id for the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__PRESSURE = LEAK_SOURCE__PRESSURE;

	/**
	 * The feature id for the '<em><b>Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__INVENTORY = LEAK_SOURCE__INVENTORY;

	/**
	 * The feature id for the '<em><b>Vessel Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__VESSEL_VOLUME = LEAK_SOURCE__VESSEL_VOLUME;

	/**
	 * The feature id for the '<em><b>Liquid Head</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__LIQUID_HEAD = LEAK_SOURCE__LIQUID_HEAD;

	/**
	 * The feature id for the '<em><b>Hole</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__HOLE = LEAK_SOURCE__HOLE;

	/**
	 * The feature id for the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__RATE = LEAK_SOURCE__RATE;

	/**
	 * The feature id for the '<em><b>Empties In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__EMPTIES_IN = LEAK_SOURCE__EMPTIES_IN;

	/**
	 * The feature id for the '<em><b>Instantaneous</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__INSTANTANEOUS = LEAK_SOURCE__INSTANTANEOUS;

	/**
	 * The feature id for the '<em><b>Discharge Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__DISCHARGE_COEFFICIENT = LEAK_SOURCE__DISCHARGE_COEFFICIENT;

	/**
	 * The feature id for the '<em><b>Pipe</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__PIPE = LEAK_SOURCE__PIPE;

	/**
	 * The feature id for the '<em><b>Vapour Space</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__VAPOUR_SPACE = LEAK_SOURCE__VAPOUR_SPACE;

	/**
	 * The feature id for the '<em><b>Rate Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__RATE_LIMIT = LEAK_SOURCE__RATE_LIMIT;

	/**
	 * The feature id for the '<em><b>Duration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__DURATION = LEAK_SOURCE__DURATION;

	/**
	 * The feature id for the '<em><b>Isolated Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__ISOLATED_INVENTORY = LEAK_SOURCE__ISOLATED_INVENTORY;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__HEIGHT = LEAK_SOURCE__HEIGHT;

	/**
	 * The feature id for the '<em><b>Orientation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__ORIENTATION = LEAK_SOURCE__ORIENTATION;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__GROUND = LEAK_SOURCE__GROUND;

	/**
	 * The feature id for the '<em><b>Bund</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__BUND = LEAK_SOURCE__BUND;

	/**
	 * The feature id for the '<em><b>Source</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__SOURCE = LEAK_SOURCE__SOURCE;

	/**
	 * The feature id for the '<em><b>Cloud</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__CLOUD = LEAK_SOURCE__CLOUD;

	/**
	 * The feature id for the '<em><b>Tree</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__TREE = LEAK_SOURCE__TREE;

	/**
	 * The feature id for the '<em><b>Shutdown</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__SHUTDOWN = LEAK_SOURCE__SHUTDOWN;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__NAME = LEAK_SOURCE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Item</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__ITEM = LEAK_SOURCE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__COUNT = LEAK_SOURCE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__DIAMETER = LEAK_SOURCE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__LENGTH = LEAK_SOURCE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>In Use</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART__IN_USE = LEAK_SOURCE_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_FEATURE_COUNT = LEAK_SOURCE_FEATURE_COUNT + 6;

	/**
	 * The number of operations of the '<em>Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PART_OPERATION_COUNT = LEAK_SOURCE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.AccidentImpl <em>Accident</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.AccidentImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getAccident()
	 * @generated
	 */
	int ACCIDENT = 23;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Substance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__SUBSTANCE = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__PHASE = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__TEMPERATURE = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__PRESSURE = NAMED_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__INVENTORY = NAMED_ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Vessel Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__VESSEL_VOLUME = NAMED_ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Liquid Head</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__LIQUID_HEAD = NAMED_ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Hole</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__HOLE = NAMED_ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__RATE = NAMED_ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Empties In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__EMPTIES_IN = NAMED_ELEMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Instantaneous</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__INSTANTANEOUS = NAMED_ELEMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Discharge Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__DISCHARGE_COEFFICIENT = NAMED_ELEMENT_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Pipe</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__PIPE = NAMED_ELEMENT_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Vapour Space</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__VAPOUR_SPACE = NAMED_ELEMENT_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Rate Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__RATE_LIMIT = NAMED_ELEMENT_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Duration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__DURATION = NAMED_ELEMENT_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Isolated Inventory</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__ISOLATED_INVENTORY = NAMED_ELEMENT_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__HEIGHT = NAMED_ELEMENT_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Orientation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__ORIENTATION = NAMED_ELEMENT_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__GROUND = NAMED_ELEMENT_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Bund</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__BUND = NAMED_ELEMENT_FEATURE_COUNT + 20;

	/**
	 * The feature id for the '<em><b>Source</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__SOURCE = NAMED_ELEMENT_FEATURE_COUNT + 21;

	/**
	 * The feature id for the '<em><b>Cloud</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__CLOUD = NAMED_ELEMENT_FEATURE_COUNT + 22;

	/**
	 * The feature id for the '<em><b>Tree</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__TREE = NAMED_ELEMENT_FEATURE_COUNT + 23;

	/**
	 * The feature id for the '<em><b>Shutdown</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__SHUTDOWN = NAMED_ELEMENT_FEATURE_COUNT + 24;

	/**
	 * The feature id for the '<em><b>Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__FREQUENCY = NAMED_ELEMENT_FEATURE_COUNT + 25;

	/**
	 * The feature id for the '<em><b>Cars</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__CARS = NAMED_ELEMENT_FEATURE_COUNT + 26;

	/**
	 * The feature id for the '<em><b>Punctures</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT__PUNCTURES = NAMED_ELEMENT_FEATURE_COUNT + 27;

	/**
	 * The number of structural features of the '<em>Accident</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 28;

	/**
	 * The number of operations of the '<em>Accident</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCIDENT_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.FailureRateImpl <em>Failure Rate</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.FailureRateImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getFailureRate()
	 * @generated
	 */
	int FAILURE_RATE = 24;

	/**
	 * The feature id for the '<em><b>Item</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAILURE_RATE__ITEM = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAILURE_RATE__NAME = 1;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAILURE_RATE__VALUE = 2;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAILURE_RATE__SOURCE = 3;

	/**
	 * The feature id for the '<em><b>Hole</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAILURE_RATE__HOLE = 4;

	/**
	 * The feature id for the '<em><b>Bore Area</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAILURE_RATE__BORE_AREA = 5;

	/**
	 * The feature id for the '<em><b>Empties In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAILURE_RATE__EMPTIES_IN = 6;

	/**
	 * The feature id for the '<em><b>Instantaneous</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAILURE_RATE__INSTANTANEOUS = 7;

	/**
	 * The feature id for the '<em><b>Diameter Above</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAILURE_RATE__DIAMETER_ABOVE = 8;

	/**
	 * The feature id for the '<em><b>Diameter Up To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAILURE_RATE__DIAMETER_UP_TO = 9;

	/**
	 * The feature id for the '<em><b>In Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAILURE_RATE__IN_LINE = 10;

	/**
	 * The number of structural features of the '<em>Failure Rate</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAILURE_RATE_FEATURE_COUNT = 11;

	/**
	 * The number of operations of the '<em>Failure Rate</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAILURE_RATE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.FaultEventImpl <em>Fault Event</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.FaultEventImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getFaultEvent()
	 * @generated
	 */
	int FAULT_EVENT = 25;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAULT_EVENT__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Gate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAULT_EVENT__GATE = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>At Least</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAULT_EVENT__AT_LEAST = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Probability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAULT_EVENT__PROBABILITY = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAULT_EVENT__FREQUENCY = NAMED_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Inputs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAULT_EVENT__INPUTS = NAMED_ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Fault Event</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAULT_EVENT_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The number of operations of the '<em>Fault Event</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FAULT_EVENT_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.OpenPsaImportImpl <em>Open Psa Import</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.OpenPsaImportImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getOpenPsaImport()
	 * @generated
	 */
	int OPEN_PSA_IMPORT = 26;

	/**
	 * The feature id for the '<em><b>Files</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPEN_PSA_IMPORT__FILES = 0;

	/**
	 * The feature id for the '<em><b>Mission Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPEN_PSA_IMPORT__MISSION_TIME = 1;

	/**
	 * The number of structural features of the '<em>Open Psa Import</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPEN_PSA_IMPORT_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Open Psa Import</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OPEN_PSA_IMPORT_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.BundImpl <em>Bund</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.BundImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getBund()
	 * @generated
	 */
	int BUND = 27;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUND__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Area</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUND__AREA = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Bund</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUND_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Bund</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUND_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.CongestedRegionImpl <em>Congested Region</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.CongestedRegionImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getCongestedRegion()
	 * @generated
	 */
	int CONGESTED_REGION = 28;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONGESTED_REGION__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Area</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONGESTED_REGION__AREA = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONGESTED_REGION__HEIGHT = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Confinement</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONGESTED_REGION__CONFINEMENT = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Congestion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONGESTED_REGION__CONGESTION = NAMED_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Blockage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONGESTED_REGION__BLOCKAGE = NAMED_ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Congested Region</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONGESTED_REGION_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The number of operations of the '<em>Congested Region</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONGESTED_REGION_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.PopulationImpl <em>Population</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.PopulationImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPopulation()
	 * @generated
	 */
	int POPULATION = 29;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POPULATION__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>At</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POPULATION__AT = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Area</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POPULATION__AREA = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>People</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POPULATION__PEOPLE = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Density</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POPULATION__DENSITY = NAMED_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Indoors</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POPULATION__INDOORS = NAMED_ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Population</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POPULATION_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The number of operations of the '<em>Population</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POPULATION_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.IgnitionSourceImpl <em>Ignition Source</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.IgnitionSourceImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getIgnitionSource()
	 * @generated
	 */
	int IGNITION_SOURCE = 30;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int IGNITION_SOURCE__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>At</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int IGNITION_SOURCE__AT = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Path</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int IGNITION_SOURCE__PATH = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Area</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int IGNITION_SOURCE__AREA = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Present</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int IGNITION_SOURCE__PRESENT = NAMED_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>In One Minute</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int IGNITION_SOURCE__IN_ONE_MINUTE = NAMED_ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Ignition Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int IGNITION_SOURCE_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The number of operations of the '<em>Ignition Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int IGNITION_SOURCE_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.PeriodValueImpl <em>Period Value</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.PeriodValueImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPeriodValue()
	 * @generated
	 */
	int PERIOD_VALUE = 31;

	/**
	 * The feature id for the '<em><b>Period</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERIOD_VALUE__PERIOD = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERIOD_VALUE__VALUE = 1;

	/**
	 * The number of structural features of the '<em>Period Value</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERIOD_VALUE_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Period Value</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PERIOD_VALUE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.ReceptorImpl <em>Receptor</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.ReceptorImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getReceptor()
	 * @generated
	 */
	int RECEPTOR = 32;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECEPTOR__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>At</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECEPTOR__AT = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Present</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECEPTOR__PRESENT = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Receptor</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECEPTOR_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Receptor</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RECEPTOR_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.TransectImpl <em>Transect</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.TransectImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getTransect()
	 * @generated
	 */
	int TRANSECT = 33;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSECT__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSECT__FROM = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSECT__TO = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Transect</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSECT_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Transect</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TRANSECT_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.BackgroundImpl <em>Background</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.BackgroundImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getBackground()
	 * @generated
	 */
	int BACKGROUND = 34;

	/**
	 * The feature id for the '<em><b>Image</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BACKGROUND__IMAGE = 0;

	/**
	 * The feature id for the '<em><b>Bottom Left</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BACKGROUND__BOTTOM_LEFT = 1;

	/**
	 * The feature id for the '<em><b>Bottom Right</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BACKGROUND__BOTTOM_RIGHT = 2;

	/**
	 * The feature id for the '<em><b>Opacity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BACKGROUND__OPACITY = 3;

	/**
	 * The number of structural features of the '<em>Background</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BACKGROUND_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Background</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BACKGROUND_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.SiteOriginImpl <em>Site Origin</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.SiteOriginImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getSiteOrigin()
	 * @generated
	 */
	int SITE_ORIGIN = 35;

	/**
	 * The feature id for the '<em><b>Longitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE_ORIGIN__LONGITUDE = 0;

	/**
	 * The feature id for the '<em><b>Latitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE_ORIGIN__LATITUDE = 1;

	/**
	 * The number of structural features of the '<em>Site Origin</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE_ORIGIN_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Site Origin</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE_ORIGIN_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.BoundaryImpl <em>Boundary</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.BoundaryImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getBoundary()
	 * @generated
	 */
	int BOUNDARY = 36;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Area</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY__AREA = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Boundary</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Boundary</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BOUNDARY_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.VesselImpl <em>Vessel</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.VesselImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getVessel()
	 * @generated
	 */
	int VESSEL = 37;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VESSEL__KIND = 0;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VESSEL__DIAMETER = 1;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VESSEL__HEIGHT = 2;

	/**
	 * The feature id for the '<em><b>Fails As</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VESSEL__FAILS_AS = 3;

	/**
	 * The feature id for the '<em><b>Fireproofing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VESSEL__FIREPROOFING = 4;

	/**
	 * The feature id for the '<em><b>Water Spray</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VESSEL__WATER_SPRAY = 5;

	/**
	 * The feature id for the '<em><b>Magnitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VESSEL__MAGNITUDE = 6;

	/**
	 * The feature id for the '<em><b>Mitigation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VESSEL__MITIGATION = 7;

	/**
	 * The number of structural features of the '<em>Vessel</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VESSEL_FEATURE_COUNT = 8;

	/**
	 * The number of operations of the '<em>Vessel</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VESSEL_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.internal.impl.RateFactorImpl <em>Rate Factor</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.internal.impl.RateFactorImpl
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getRateFactor()
	 * @generated
	 */
	int RATE_FACTOR = 38;

	/**
	 * The feature id for the '<em><b>Item</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RATE_FACTOR__ITEM = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RATE_FACTOR__NAME = 1;

	/**
	 * The feature id for the '<em><b>Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RATE_FACTOR__FACTOR = 2;

	/**
	 * The number of structural features of the '<em>Rate Factor</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RATE_FACTOR_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Rate Factor</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RATE_FACTOR_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.isopleth.model.Stability <em>Stability</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.Stability
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getStability()
	 * @generated
	 */
	int STABILITY = 39;

	/**
	 * The meta object id for the '{@link org.isopleth.model.Gate <em>Gate</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.Gate
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getGate()
	 * @generated
	 */
	int GATE = 40;

	/**
	 * The meta object id for the '{@link org.isopleth.model.Phase <em>Phase</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.Phase
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPhase()
	 * @generated
	 */
	int PHASE = 41;

	/**
	 * The meta object id for the '{@link org.isopleth.model.Ground <em>Ground</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.Ground
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getGround()
	 * @generated
	 */
	int GROUND = 42;

	/**
	 * The meta object id for the '{@link org.isopleth.model.DelayedIgnition <em>Delayed Ignition</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.DelayedIgnition
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getDelayedIgnition()
	 * @generated
	 */
	int DELAYED_IGNITION = 43;

	/**
	 * The meta object id for the '{@link org.isopleth.model.IgnitedBy <em>Ignited By</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.IgnitedBy
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getIgnitedBy()
	 * @generated
	 */
	int IGNITED_BY = 44;

	/**
	 * The meta object id for the '{@link org.isopleth.model.Confinement <em>Confinement</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.Confinement
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getConfinement()
	 * @generated
	 */
	int CONFINEMENT = 45;

	/**
	 * The meta object id for the '{@link org.isopleth.model.Congestion <em>Congestion</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.Congestion
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getCongestion()
	 * @generated
	 */
	int CONGESTION = 46;

	/**
	 * The meta object id for the '{@link org.isopleth.model.CoordinateUnit <em>Coordinate Unit</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.CoordinateUnit
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getCoordinateUnit()
	 * @generated
	 */
	int COORDINATE_UNIT = 47;

	/**
	 * The meta object id for the '{@link org.isopleth.model.VesselKind <em>Vessel Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.VesselKind
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getVesselKind()
	 * @generated
	 */
	int VESSEL_KIND = 48;

	/**
	 * The meta object id for the '<em>Quantity</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.value.Quantity
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getQuantity()
	 * @generated
	 */
	int QUANTITY = 49;

	/**
	 * The meta object id for the '<em>Amount</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.value.Amount
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getAmount()
	 * @generated
	 */
	int AMOUNT = 50;

	/**
	 * The meta object id for the '<em>Position</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.isopleth.model.value.Position
	 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPosition()
	 * @generated
	 */
	int POSITION = 51;


	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Study <em>Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Study</em>'.
	 * @see org.isopleth.model.Study
	 * @generated
	 */
	EClass getStudy();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Study#getFormat <em>Format</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Format</em>'.
	 * @see org.isopleth.model.Study#getFormat()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Format();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Study#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.isopleth.model.Study#getName()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Study#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.isopleth.model.Study#getDescription()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_Description();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Study#getSite <em>Site</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Site</em>'.
	 * @see org.isopleth.model.Study#getSite()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Site();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Study#getSettings <em>Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Settings</em>'.
	 * @see org.isopleth.model.Study#getSettings()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Settings();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getCriteria <em>Criteria</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Criteria</em>'.
	 * @see org.isopleth.model.Study#getCriteria()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Criteria();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getSubstances <em>Substances</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Substances</em>'.
	 * @see org.isopleth.model.Study#getSubstances()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Substances();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getWeather <em>Weather</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Weather</em>'.
	 * @see org.isopleth.model.Study#getWeather()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Weather();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getFailureRates <em>Failure Rates</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Failure Rates</em>'.
	 * @see org.isopleth.model.Study#getFailureRates()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_FailureRates();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Study#getOpenPsa <em>Open Psa</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Open Psa</em>'.
	 * @see org.isopleth.model.Study#getOpenPsa()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_OpenPsa();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getFaultTrees <em>Fault Trees</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Fault Trees</em>'.
	 * @see org.isopleth.model.Study#getFaultTrees()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_FaultTrees();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getTrees <em>Trees</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Trees</em>'.
	 * @see org.isopleth.model.Study#getTrees()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Trees();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getEquipment <em>Equipment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Equipment</em>'.
	 * @see org.isopleth.model.Study#getEquipment()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Equipment();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getRoutes <em>Routes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Routes</em>'.
	 * @see org.isopleth.model.Study#getRoutes()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Routes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getBunds <em>Bunds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Bunds</em>'.
	 * @see org.isopleth.model.Study#getBunds()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Bunds();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getCongestedRegions <em>Congested Regions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Congested Regions</em>'.
	 * @see org.isopleth.model.Study#getCongestedRegions()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_CongestedRegions();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getPopulation <em>Population</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Population</em>'.
	 * @see org.isopleth.model.Study#getPopulation()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Population();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getIgnitionSources <em>Ignition Sources</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Ignition Sources</em>'.
	 * @see org.isopleth.model.Study#getIgnitionSources()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_IgnitionSources();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getReceptors <em>Receptors</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Receptors</em>'.
	 * @see org.isopleth.model.Study#getReceptors()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Receptors();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getTransects <em>Transects</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Transects</em>'.
	 * @see org.isopleth.model.Study#getTransects()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Transects();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getBoundaries <em>Boundaries</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Boundaries</em>'.
	 * @see org.isopleth.model.Study#getBoundaries()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Boundaries();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Study#getRateFactors <em>Rate Factors</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Rate Factors</em>'.
	 * @see org.isopleth.model.Study#getRateFactors()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_RateFactors();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.NamedElement <em>Named Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Named Element</em>'.
	 * @see org.isopleth.model.NamedElement
	 * @generated
	 */
	EClass getNamedElement();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.NamedElement#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.isopleth.model.NamedElement#getName()
	 * @see #getNamedElement()
	 * @generated
	 */
	EAttribute getNamedElement_Name();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Site <em>Site</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Site</em>'.
	 * @see org.isopleth.model.Site
	 * @generated
	 */
	EClass getSite();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Site#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.isopleth.model.Site#getUnit()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_Unit();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Site#getGrid <em>Grid</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Grid</em>'.
	 * @see org.isopleth.model.Site#getGrid()
	 * @see #getSite()
	 * @generated
	 */
	EReference getSite_Grid();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Site#getRoughness <em>Roughness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Roughness</em>'.
	 * @see org.isopleth.model.Site#getRoughness()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_Roughness();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Site#getGround <em>Ground</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ground</em>'.
	 * @see org.isopleth.model.Site#getGround()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_Ground();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Site#getWindHeight <em>Wind Height</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wind Height</em>'.
	 * @see org.isopleth.model.Site#getWindHeight()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_WindHeight();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Site#getTemperature <em>Temperature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Temperature</em>'.
	 * @see org.isopleth.model.Site#getTemperature()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_Temperature();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Site#getPressure <em>Pressure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pressure</em>'.
	 * @see org.isopleth.model.Site#getPressure()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_Pressure();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Site#getHumidity <em>Humidity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Humidity</em>'.
	 * @see org.isopleth.model.Site#getHumidity()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_Humidity();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Site#getBackground <em>Background</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Background</em>'.
	 * @see org.isopleth.model.Site#getBackground()
	 * @see #getSite()
	 * @generated
	 */
	EReference getSite_Background();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Site#getCrs <em>Crs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Crs</em>'.
	 * @see org.isopleth.model.Site#getCrs()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_Crs();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Site#getOrigin <em>Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Origin</em>'.
	 * @see org.isopleth.model.Site#getOrigin()
	 * @see #getSite()
	 * @generated
	 */
	EReference getSite_Origin();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Grid <em>Grid</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Grid</em>'.
	 * @see org.isopleth.model.Grid
	 * @generated
	 */
	EClass getGrid();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Grid#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.isopleth.model.Grid#getFrom()
	 * @see #getGrid()
	 * @generated
	 */
	EAttribute getGrid_From();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Grid#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To</em>'.
	 * @see org.isopleth.model.Grid#getTo()
	 * @see #getGrid()
	 * @generated
	 */
	EAttribute getGrid_To();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Grid#getCell <em>Cell</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cell</em>'.
	 * @see org.isopleth.model.Grid#getCell()
	 * @see #getGrid()
	 * @generated
	 */
	EAttribute getGrid_Cell();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Settings <em>Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Settings</em>'.
	 * @see org.isopleth.model.Settings
	 * @generated
	 */
	EClass getSettings();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Settings#getRules <em>Rules</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Rules</em>'.
	 * @see org.isopleth.model.Settings#getRules()
	 * @see #getSettings()
	 * @generated
	 */
	EReference getSettings_Rules();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Settings#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Source</em>'.
	 * @see org.isopleth.model.Settings#getSource()
	 * @see #getSettings()
	 * @generated
	 */
	EReference getSettings_Source();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Settings#getCloud <em>Cloud</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Cloud</em>'.
	 * @see org.isopleth.model.Settings#getCloud()
	 * @see #getSettings()
	 * @generated
	 */
	EReference getSettings_Cloud();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Settings#getDelayedIgnition <em>Delayed Ignition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Delayed Ignition</em>'.
	 * @see org.isopleth.model.Settings#getDelayedIgnition()
	 * @see #getSettings()
	 * @generated
	 */
	EAttribute getSettings_DelayedIgnition();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Settings#getIgnitedBy <em>Ignited By</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ignited By</em>'.
	 * @see org.isopleth.model.Settings#getIgnitedBy()
	 * @see #getSettings()
	 * @generated
	 */
	EAttribute getSettings_IgnitedBy();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Settings#getResolution <em>Resolution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Resolution</em>'.
	 * @see org.isopleth.model.Settings#getResolution()
	 * @see #getSettings()
	 * @generated
	 */
	EAttribute getSettings_Resolution();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Settings#getFootprintLethality <em>Footprint Lethality</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Footprint Lethality</em>'.
	 * @see org.isopleth.model.Settings#getFootprintLethality()
	 * @see #getSettings()
	 * @generated
	 */
	EAttribute getSettings_FootprintLethality();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Settings#isEscalation <em>Escalation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Escalation</em>'.
	 * @see org.isopleth.model.Settings#isEscalation()
	 * @see #getSettings()
	 * @generated
	 */
	EAttribute getSettings_Escalation();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Settings#getEscalationDepth <em>Escalation Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Escalation Depth</em>'.
	 * @see org.isopleth.model.Settings#getEscalationDepth()
	 * @see #getSettings()
	 * @generated
	 */
	EAttribute getSettings_EscalationDepth();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Settings#getEscalationCutOff <em>Escalation Cut Off</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Escalation Cut Off</em>'.
	 * @see org.isopleth.model.Settings#getEscalationCutOff()
	 * @see #getSettings()
	 * @generated
	 */
	EAttribute getSettings_EscalationCutOff();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Settings#getEscalationLoads <em>Escalation Loads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Escalation Loads</em>'.
	 * @see org.isopleth.model.Settings#getEscalationLoads()
	 * @see #getSettings()
	 * @generated
	 */
	EReference getSettings_EscalationLoads();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Settings#getRatingLoads <em>Rating Loads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Rating Loads</em>'.
	 * @see org.isopleth.model.Settings#getRatingLoads()
	 * @see #getSettings()
	 * @generated
	 */
	EReference getSettings_RatingLoads();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Settings#getDamage <em>Damage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Damage</em>'.
	 * @see org.isopleth.model.Settings#getDamage()
	 * @see #getSettings()
	 * @generated
	 */
	EReference getSettings_Damage();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Settings#getSamples <em>Samples</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Samples</em>'.
	 * @see org.isopleth.model.Settings#getSamples()
	 * @see #getSettings()
	 * @generated
	 */
	EAttribute getSettings_Samples();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Settings#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.isopleth.model.Settings#getSeed()
	 * @see #getSettings()
	 * @generated
	 */
	EAttribute getSettings_Seed();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.ModelUse <em>Model Use</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Model Use</em>'.
	 * @see org.isopleth.model.ModelUse
	 * @generated
	 */
	EClass getModelUse();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.ModelUse#getModel <em>Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Model</em>'.
	 * @see org.isopleth.model.ModelUse#getModel()
	 * @see #getModelUse()
	 * @generated
	 */
	EAttribute getModelUse_Model();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.ModelUse#getArguments <em>Arguments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Arguments</em>'.
	 * @see org.isopleth.model.ModelUse#getArguments()
	 * @see #getModelUse()
	 * @generated
	 */
	EReference getModelUse_Arguments();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Argument <em>Argument</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Argument</em>'.
	 * @see org.isopleth.model.Argument
	 * @generated
	 */
	EClass getArgument();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Argument#getText <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Text</em>'.
	 * @see org.isopleth.model.Argument#getText()
	 * @see #getArgument()
	 * @generated
	 */
	EAttribute getArgument_Text();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Argument#getRows <em>Rows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Rows</em>'.
	 * @see org.isopleth.model.Argument#getRows()
	 * @see #getArgument()
	 * @generated
	 */
	EReference getArgument_Rows();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.ArgumentRow <em>Argument Row</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Argument Row</em>'.
	 * @see org.isopleth.model.ArgumentRow
	 * @generated
	 */
	EClass getArgumentRow();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.ArgumentRow#getArguments <em>Arguments</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Arguments</em>'.
	 * @see org.isopleth.model.ArgumentRow#getArguments()
	 * @see #getArgumentRow()
	 * @generated
	 */
	EReference getArgumentRow_Arguments();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.SubstanceDefinition <em>Substance Definition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Substance Definition</em>'.
	 * @see org.isopleth.model.SubstanceDefinition
	 * @generated
	 */
	EClass getSubstanceDefinition();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Period <em>Period</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Period</em>'.
	 * @see org.isopleth.model.Period
	 * @generated
	 */
	EClass getPeriod();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Period#getShare <em>Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Share</em>'.
	 * @see org.isopleth.model.Period#getShare()
	 * @see #getPeriod()
	 * @generated
	 */
	EAttribute getPeriod_Share();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Period#getTemperature <em>Temperature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Temperature</em>'.
	 * @see org.isopleth.model.Period#getTemperature()
	 * @see #getPeriod()
	 * @generated
	 */
	EAttribute getPeriod_Temperature();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Period#getHumidity <em>Humidity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Humidity</em>'.
	 * @see org.isopleth.model.Period#getHumidity()
	 * @see #getPeriod()
	 * @generated
	 */
	EAttribute getPeriod_Humidity();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Period#getClasses <em>Classes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Classes</em>'.
	 * @see org.isopleth.model.Period#getClasses()
	 * @see #getPeriod()
	 * @generated
	 */
	EReference getPeriod_Classes();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.WeatherClass <em>Weather Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Weather Class</em>'.
	 * @see org.isopleth.model.WeatherClass
	 * @generated
	 */
	EClass getWeatherClass();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.WeatherClass#getStability <em>Stability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stability</em>'.
	 * @see org.isopleth.model.WeatherClass#getStability()
	 * @see #getWeatherClass()
	 * @generated
	 */
	EAttribute getWeatherClass_Stability();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.WeatherClass#getSpeed <em>Speed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Speed</em>'.
	 * @see org.isopleth.model.WeatherClass#getSpeed()
	 * @see #getWeatherClass()
	 * @generated
	 */
	EAttribute getWeatherClass_Speed();

	/**
	 * Returns the meta object for the attribute list '{@link org.isopleth.model.WeatherClass#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>From</em>'.
	 * @see org.isopleth.model.WeatherClass#getFrom()
	 * @see #getWeatherClass()
	 * @generated
	 */
	EAttribute getWeatherClass_From();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.WeatherClass#getTemperature <em>Temperature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Temperature</em>'.
	 * @see org.isopleth.model.WeatherClass#getTemperature()
	 * @see #getWeatherClass()
	 * @generated
	 */
	EAttribute getWeatherClass_Temperature();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.WeatherClass#getHumidity <em>Humidity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Humidity</em>'.
	 * @see org.isopleth.model.WeatherClass#getHumidity()
	 * @see #getWeatherClass()
	 * @generated
	 */
	EAttribute getWeatherClass_Humidity();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.WeatherClass#getObukhovLength <em>Obukhov Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Obukhov Length</em>'.
	 * @see org.isopleth.model.WeatherClass#getObukhovLength()
	 * @see #getWeatherClass()
	 * @generated
	 */
	EAttribute getWeatherClass_ObukhovLength();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.WeatherClass#getMixingHeight <em>Mixing Height</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mixing Height</em>'.
	 * @see org.isopleth.model.WeatherClass#getMixingHeight()
	 * @see #getWeatherClass()
	 * @generated
	 */
	EAttribute getWeatherClass_MixingHeight();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.TreeNode <em>Tree Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Tree Node</em>'.
	 * @see org.isopleth.model.TreeNode
	 * @generated
	 */
	EClass getTreeNode();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.TreeNode#getQuestion <em>Question</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Question</em>'.
	 * @see org.isopleth.model.TreeNode#getQuestion()
	 * @see #getTreeNode()
	 * @generated
	 */
	EAttribute getTreeNode_Question();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.TreeNode#getBranches <em>Branches</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Branches</em>'.
	 * @see org.isopleth.model.TreeNode#getBranches()
	 * @see #getTreeNode()
	 * @generated
	 */
	EReference getTreeNode_Branches();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.TreeNode#getOutcomes <em>Outcomes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Outcomes</em>'.
	 * @see org.isopleth.model.TreeNode#getOutcomes()
	 * @see #getTreeNode()
	 * @generated
	 */
	EReference getTreeNode_Outcomes();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.TreeNode#getReadyMade <em>Ready Made</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ready Made</em>'.
	 * @see org.isopleth.model.TreeNode#getReadyMade()
	 * @see #getTreeNode()
	 * @generated
	 */
	EAttribute getTreeNode_ReadyMade();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.EventTree <em>Event Tree</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Event Tree</em>'.
	 * @see org.isopleth.model.EventTree
	 * @generated
	 */
	EClass getEventTree();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Branch <em>Branch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Branch</em>'.
	 * @see org.isopleth.model.Branch
	 * @generated
	 */
	EClass getBranch();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Branch#getProbability <em>Probability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Probability</em>'.
	 * @see org.isopleth.model.Branch#getProbability()
	 * @see #getBranch()
	 * @generated
	 */
	EAttribute getBranch_Probability();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Branch#getProbabilityFrom <em>Probability From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Probability From</em>'.
	 * @see org.isopleth.model.Branch#getProbabilityFrom()
	 * @see #getBranch()
	 * @generated
	 */
	EReference getBranch_ProbabilityFrom();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Branch#getWhen <em>When</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When</em>'.
	 * @see org.isopleth.model.Branch#getWhen()
	 * @see #getBranch()
	 * @generated
	 */
	EAttribute getBranch_When();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Branch#getRelease <em>Release</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Release</em>'.
	 * @see org.isopleth.model.Branch#getRelease()
	 * @see #getBranch()
	 * @generated
	 */
	EReference getBranch_Release();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Conditions <em>Conditions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Conditions</em>'.
	 * @see org.isopleth.model.Conditions
	 * @generated
	 */
	EClass getConditions();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getSubstance <em>Substance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Substance</em>'.
	 * @see org.isopleth.model.Conditions#getSubstance()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_Substance();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getPhase <em>Phase</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phase</em>'.
	 * @see org.isopleth.model.Conditions#getPhase()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_Phase();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getTemperature <em>Temperature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Temperature</em>'.
	 * @see org.isopleth.model.Conditions#getTemperature()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_Temperature();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getPressure <em>Pressure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pressure</em>'.
	 * @see org.isopleth.model.Conditions#getPressure()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_Pressure();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getInventory <em>Inventory</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inventory</em>'.
	 * @see org.isopleth.model.Conditions#getInventory()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_Inventory();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getVesselVolume <em>Vessel Volume</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Vessel Volume</em>'.
	 * @see org.isopleth.model.Conditions#getVesselVolume()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_VesselVolume();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getLiquidHead <em>Liquid Head</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Liquid Head</em>'.
	 * @see org.isopleth.model.Conditions#getLiquidHead()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_LiquidHead();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getHole <em>Hole</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hole</em>'.
	 * @see org.isopleth.model.Conditions#getHole()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_Hole();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getRate <em>Rate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rate</em>'.
	 * @see org.isopleth.model.Conditions#getRate()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_Rate();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getEmptiesIn <em>Empties In</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Empties In</em>'.
	 * @see org.isopleth.model.Conditions#getEmptiesIn()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_EmptiesIn();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#isInstantaneous <em>Instantaneous</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Instantaneous</em>'.
	 * @see org.isopleth.model.Conditions#isInstantaneous()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_Instantaneous();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getDischargeCoefficient <em>Discharge Coefficient</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Discharge Coefficient</em>'.
	 * @see org.isopleth.model.Conditions#getDischargeCoefficient()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_DischargeCoefficient();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Conditions#getPipe <em>Pipe</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Pipe</em>'.
	 * @see org.isopleth.model.Conditions#getPipe()
	 * @see #getConditions()
	 * @generated
	 */
	EReference getConditions_Pipe();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#isVapourSpace <em>Vapour Space</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Vapour Space</em>'.
	 * @see org.isopleth.model.Conditions#isVapourSpace()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_VapourSpace();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getRateLimit <em>Rate Limit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rate Limit</em>'.
	 * @see org.isopleth.model.Conditions#getRateLimit()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_RateLimit();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getDuration <em>Duration</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Duration</em>'.
	 * @see org.isopleth.model.Conditions#getDuration()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_Duration();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getIsolatedInventory <em>Isolated Inventory</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Isolated Inventory</em>'.
	 * @see org.isopleth.model.Conditions#getIsolatedInventory()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_IsolatedInventory();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getHeight <em>Height</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Height</em>'.
	 * @see org.isopleth.model.Conditions#getHeight()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_Height();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getOrientation <em>Orientation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Orientation</em>'.
	 * @see org.isopleth.model.Conditions#getOrientation()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_Orientation();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Conditions#getGround <em>Ground</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ground</em>'.
	 * @see org.isopleth.model.Conditions#getGround()
	 * @see #getConditions()
	 * @generated
	 */
	EAttribute getConditions_Ground();

	/**
	 * Returns the meta object for the reference '{@link org.isopleth.model.Conditions#getBund <em>Bund</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Bund</em>'.
	 * @see org.isopleth.model.Conditions#getBund()
	 * @see #getConditions()
	 * @generated
	 */
	EReference getConditions_Bund();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Conditions#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Source</em>'.
	 * @see org.isopleth.model.Conditions#getSource()
	 * @see #getConditions()
	 * @generated
	 */
	EReference getConditions_Source();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Conditions#getCloud <em>Cloud</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Cloud</em>'.
	 * @see org.isopleth.model.Conditions#getCloud()
	 * @see #getConditions()
	 * @generated
	 */
	EReference getConditions_Cloud();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Pipe <em>Pipe</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pipe</em>'.
	 * @see org.isopleth.model.Pipe
	 * @generated
	 */
	EClass getPipe();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Pipe#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.isopleth.model.Pipe#getDiameter()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Diameter();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Pipe#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.isopleth.model.Pipe#getLength()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Pipe#getRoughness <em>Roughness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Roughness</em>'.
	 * @see org.isopleth.model.Pipe#getRoughness()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Roughness();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.LeakSource <em>Leak Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Leak Source</em>'.
	 * @see org.isopleth.model.LeakSource
	 * @generated
	 */
	EClass getLeakSource();

	/**
	 * Returns the meta object for the reference '{@link org.isopleth.model.LeakSource#getTree <em>Tree</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Tree</em>'.
	 * @see org.isopleth.model.LeakSource#getTree()
	 * @see #getLeakSource()
	 * @generated
	 */
	EReference getLeakSource_Tree();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.LeakSource#getShutdown <em>Shutdown</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Shutdown</em>'.
	 * @see org.isopleth.model.LeakSource#getShutdown()
	 * @see #getLeakSource()
	 * @generated
	 */
	EReference getLeakSource_Shutdown();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.EmergencyShutdown <em>Emergency Shutdown</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Emergency Shutdown</em>'.
	 * @see org.isopleth.model.EmergencyShutdown
	 * @generated
	 */
	EClass getEmergencyShutdown();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.EmergencyShutdown#getAfter <em>After</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>After</em>'.
	 * @see org.isopleth.model.EmergencyShutdown#getAfter()
	 * @see #getEmergencyShutdown()
	 * @generated
	 */
	EAttribute getEmergencyShutdown_After();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.EmergencyShutdown#getIsolatedInventory <em>Isolated Inventory</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Isolated Inventory</em>'.
	 * @see org.isopleth.model.EmergencyShutdown#getIsolatedInventory()
	 * @see #getEmergencyShutdown()
	 * @generated
	 */
	EAttribute getEmergencyShutdown_IsolatedInventory();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.EmergencyShutdown#getFails <em>Fails</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fails</em>'.
	 * @see org.isopleth.model.EmergencyShutdown#getFails()
	 * @see #getEmergencyShutdown()
	 * @generated
	 */
	EAttribute getEmergencyShutdown_Fails();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.EmergencyShutdown#getFailsWhen <em>Fails When</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fails When</em>'.
	 * @see org.isopleth.model.EmergencyShutdown#getFailsWhen()
	 * @see #getEmergencyShutdown()
	 * @generated
	 */
	EAttribute getEmergencyShutdown_FailsWhen();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Facility <em>Facility</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Facility</em>'.
	 * @see org.isopleth.model.Facility
	 * @generated
	 */
	EClass getFacility();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Facility#getReleases <em>Releases</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Releases</em>'.
	 * @see org.isopleth.model.Facility#getReleases()
	 * @see #getFacility()
	 * @generated
	 */
	EReference getFacility_Releases();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Equipment <em>Equipment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Equipment</em>'.
	 * @see org.isopleth.model.Equipment
	 * @generated
	 */
	EClass getEquipment();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Equipment#getAt <em>At</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At</em>'.
	 * @see org.isopleth.model.Equipment#getAt()
	 * @see #getEquipment()
	 * @generated
	 */
	EAttribute getEquipment_At();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Equipment#getParts <em>Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parts</em>'.
	 * @see org.isopleth.model.Equipment#getParts()
	 * @see #getEquipment()
	 * @generated
	 */
	EReference getEquipment_Parts();

	/**
	 * Returns the meta object for the containment reference '{@link org.isopleth.model.Equipment#getVessel <em>Vessel</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Vessel</em>'.
	 * @see org.isopleth.model.Equipment#getVessel()
	 * @see #getEquipment()
	 * @generated
	 */
	EReference getEquipment_Vessel();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Route <em>Route</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Route</em>'.
	 * @see org.isopleth.model.Route
	 * @generated
	 */
	EClass getRoute();

	/**
	 * Returns the meta object for the attribute list '{@link org.isopleth.model.Route#getPath <em>Path</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Path</em>'.
	 * @see org.isopleth.model.Route#getPath()
	 * @see #getRoute()
	 * @generated
	 */
	EAttribute getRoute_Path();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Route#getTrips <em>Trips</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Trips</em>'.
	 * @see org.isopleth.model.Route#getTrips()
	 * @see #getRoute()
	 * @generated
	 */
	EAttribute getRoute_Trips();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Route#getAccidents <em>Accidents</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Accidents</em>'.
	 * @see org.isopleth.model.Route#getAccidents()
	 * @see #getRoute()
	 * @generated
	 */
	EReference getRoute_Accidents();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Release <em>Release</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Release</em>'.
	 * @see org.isopleth.model.Release
	 * @generated
	 */
	EClass getRelease();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Release#getFrequency <em>Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequency</em>'.
	 * @see org.isopleth.model.Release#getFrequency()
	 * @see #getRelease()
	 * @generated
	 */
	EAttribute getRelease_Frequency();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Release#getCausedBy <em>Caused By</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Caused By</em>'.
	 * @see org.isopleth.model.Release#getCausedBy()
	 * @see #getRelease()
	 * @generated
	 */
	EAttribute getRelease_CausedBy();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Part <em>Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Part</em>'.
	 * @see org.isopleth.model.Part
	 * @generated
	 */
	EClass getPart();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Part#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.isopleth.model.Part#getName()
	 * @see #getPart()
	 * @generated
	 */
	EAttribute getPart_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Part#getItem <em>Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Item</em>'.
	 * @see org.isopleth.model.Part#getItem()
	 * @see #getPart()
	 * @generated
	 */
	EAttribute getPart_Item();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Part#getCount <em>Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count</em>'.
	 * @see org.isopleth.model.Part#getCount()
	 * @see #getPart()
	 * @generated
	 */
	EAttribute getPart_Count();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Part#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.isopleth.model.Part#getDiameter()
	 * @see #getPart()
	 * @generated
	 */
	EAttribute getPart_Diameter();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Part#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.isopleth.model.Part#getLength()
	 * @see #getPart()
	 * @generated
	 */
	EAttribute getPart_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Part#getInUse <em>In Use</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>In Use</em>'.
	 * @see org.isopleth.model.Part#getInUse()
	 * @see #getPart()
	 * @generated
	 */
	EAttribute getPart_InUse();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Accident <em>Accident</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Accident</em>'.
	 * @see org.isopleth.model.Accident
	 * @generated
	 */
	EClass getAccident();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Accident#getFrequency <em>Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequency</em>'.
	 * @see org.isopleth.model.Accident#getFrequency()
	 * @see #getAccident()
	 * @generated
	 */
	EAttribute getAccident_Frequency();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Accident#getCars <em>Cars</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cars</em>'.
	 * @see org.isopleth.model.Accident#getCars()
	 * @see #getAccident()
	 * @generated
	 */
	EAttribute getAccident_Cars();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Accident#getPunctures <em>Punctures</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Punctures</em>'.
	 * @see org.isopleth.model.Accident#getPunctures()
	 * @see #getAccident()
	 * @generated
	 */
	EAttribute getAccident_Punctures();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.FailureRate <em>Failure Rate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Failure Rate</em>'.
	 * @see org.isopleth.model.FailureRate
	 * @generated
	 */
	EClass getFailureRate();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FailureRate#getItem <em>Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Item</em>'.
	 * @see org.isopleth.model.FailureRate#getItem()
	 * @see #getFailureRate()
	 * @generated
	 */
	EAttribute getFailureRate_Item();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FailureRate#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.isopleth.model.FailureRate#getName()
	 * @see #getFailureRate()
	 * @generated
	 */
	EAttribute getFailureRate_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FailureRate#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.isopleth.model.FailureRate#getValue()
	 * @see #getFailureRate()
	 * @generated
	 */
	EAttribute getFailureRate_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FailureRate#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.isopleth.model.FailureRate#getSource()
	 * @see #getFailureRate()
	 * @generated
	 */
	EAttribute getFailureRate_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FailureRate#getHole <em>Hole</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hole</em>'.
	 * @see org.isopleth.model.FailureRate#getHole()
	 * @see #getFailureRate()
	 * @generated
	 */
	EAttribute getFailureRate_Hole();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FailureRate#getBoreArea <em>Bore Area</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bore Area</em>'.
	 * @see org.isopleth.model.FailureRate#getBoreArea()
	 * @see #getFailureRate()
	 * @generated
	 */
	EAttribute getFailureRate_BoreArea();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FailureRate#getEmptiesIn <em>Empties In</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Empties In</em>'.
	 * @see org.isopleth.model.FailureRate#getEmptiesIn()
	 * @see #getFailureRate()
	 * @generated
	 */
	EAttribute getFailureRate_EmptiesIn();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FailureRate#isInstantaneous <em>Instantaneous</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Instantaneous</em>'.
	 * @see org.isopleth.model.FailureRate#isInstantaneous()
	 * @see #getFailureRate()
	 * @generated
	 */
	EAttribute getFailureRate_Instantaneous();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FailureRate#getDiameterAbove <em>Diameter Above</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter Above</em>'.
	 * @see org.isopleth.model.FailureRate#getDiameterAbove()
	 * @see #getFailureRate()
	 * @generated
	 */
	EAttribute getFailureRate_DiameterAbove();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FailureRate#getDiameterUpTo <em>Diameter Up To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter Up To</em>'.
	 * @see org.isopleth.model.FailureRate#getDiameterUpTo()
	 * @see #getFailureRate()
	 * @generated
	 */
	EAttribute getFailureRate_DiameterUpTo();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FailureRate#isInLine <em>In Line</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>In Line</em>'.
	 * @see org.isopleth.model.FailureRate#isInLine()
	 * @see #getFailureRate()
	 * @generated
	 */
	EAttribute getFailureRate_InLine();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.FaultEvent <em>Fault Event</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Fault Event</em>'.
	 * @see org.isopleth.model.FaultEvent
	 * @generated
	 */
	EClass getFaultEvent();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FaultEvent#getGate <em>Gate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Gate</em>'.
	 * @see org.isopleth.model.FaultEvent#getGate()
	 * @see #getFaultEvent()
	 * @generated
	 */
	EAttribute getFaultEvent_Gate();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FaultEvent#getAtLeast <em>At Least</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At Least</em>'.
	 * @see org.isopleth.model.FaultEvent#getAtLeast()
	 * @see #getFaultEvent()
	 * @generated
	 */
	EAttribute getFaultEvent_AtLeast();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FaultEvent#getProbability <em>Probability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Probability</em>'.
	 * @see org.isopleth.model.FaultEvent#getProbability()
	 * @see #getFaultEvent()
	 * @generated
	 */
	EAttribute getFaultEvent_Probability();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.FaultEvent#getFrequency <em>Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequency</em>'.
	 * @see org.isopleth.model.FaultEvent#getFrequency()
	 * @see #getFaultEvent()
	 * @generated
	 */
	EAttribute getFaultEvent_Frequency();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.FaultEvent#getInputs <em>Inputs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Inputs</em>'.
	 * @see org.isopleth.model.FaultEvent#getInputs()
	 * @see #getFaultEvent()
	 * @generated
	 */
	EReference getFaultEvent_Inputs();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.OpenPsaImport <em>Open Psa Import</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Open Psa Import</em>'.
	 * @see org.isopleth.model.OpenPsaImport
	 * @generated
	 */
	EClass getOpenPsaImport();

	/**
	 * Returns the meta object for the attribute list '{@link org.isopleth.model.OpenPsaImport#getFiles <em>Files</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Files</em>'.
	 * @see org.isopleth.model.OpenPsaImport#getFiles()
	 * @see #getOpenPsaImport()
	 * @generated
	 */
	EAttribute getOpenPsaImport_Files();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.OpenPsaImport#getMissionTime <em>Mission Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mission Time</em>'.
	 * @see org.isopleth.model.OpenPsaImport#getMissionTime()
	 * @see #getOpenPsaImport()
	 * @generated
	 */
	EAttribute getOpenPsaImport_MissionTime();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Bund <em>Bund</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Bund</em>'.
	 * @see org.isopleth.model.Bund
	 * @generated
	 */
	EClass getBund();

	/**
	 * Returns the meta object for the attribute list '{@link org.isopleth.model.Bund#getArea <em>Area</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Area</em>'.
	 * @see org.isopleth.model.Bund#getArea()
	 * @see #getBund()
	 * @generated
	 */
	EAttribute getBund_Area();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.CongestedRegion <em>Congested Region</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Congested Region</em>'.
	 * @see org.isopleth.model.CongestedRegion
	 * @generated
	 */
	EClass getCongestedRegion();

	/**
	 * Returns the meta object for the attribute list '{@link org.isopleth.model.CongestedRegion#getArea <em>Area</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Area</em>'.
	 * @see org.isopleth.model.CongestedRegion#getArea()
	 * @see #getCongestedRegion()
	 * @generated
	 */
	EAttribute getCongestedRegion_Area();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.CongestedRegion#getHeight <em>Height</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Height</em>'.
	 * @see org.isopleth.model.CongestedRegion#getHeight()
	 * @see #getCongestedRegion()
	 * @generated
	 */
	EAttribute getCongestedRegion_Height();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.CongestedRegion#getConfinement <em>Confinement</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Confinement</em>'.
	 * @see org.isopleth.model.CongestedRegion#getConfinement()
	 * @see #getCongestedRegion()
	 * @generated
	 */
	EAttribute getCongestedRegion_Confinement();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.CongestedRegion#getCongestion <em>Congestion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Congestion</em>'.
	 * @see org.isopleth.model.CongestedRegion#getCongestion()
	 * @see #getCongestedRegion()
	 * @generated
	 */
	EAttribute getCongestedRegion_Congestion();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.CongestedRegion#getBlockage <em>Blockage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Blockage</em>'.
	 * @see org.isopleth.model.CongestedRegion#getBlockage()
	 * @see #getCongestedRegion()
	 * @generated
	 */
	EAttribute getCongestedRegion_Blockage();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Population <em>Population</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Population</em>'.
	 * @see org.isopleth.model.Population
	 * @generated
	 */
	EClass getPopulation();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Population#getAt <em>At</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At</em>'.
	 * @see org.isopleth.model.Population#getAt()
	 * @see #getPopulation()
	 * @generated
	 */
	EAttribute getPopulation_At();

	/**
	 * Returns the meta object for the attribute list '{@link org.isopleth.model.Population#getArea <em>Area</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Area</em>'.
	 * @see org.isopleth.model.Population#getArea()
	 * @see #getPopulation()
	 * @generated
	 */
	EAttribute getPopulation_Area();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Population#getPeople <em>People</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>People</em>'.
	 * @see org.isopleth.model.Population#getPeople()
	 * @see #getPopulation()
	 * @generated
	 */
	EReference getPopulation_People();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Population#getDensity <em>Density</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Density</em>'.
	 * @see org.isopleth.model.Population#getDensity()
	 * @see #getPopulation()
	 * @generated
	 */
	EReference getPopulation_Density();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.Population#getIndoors <em>Indoors</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Indoors</em>'.
	 * @see org.isopleth.model.Population#getIndoors()
	 * @see #getPopulation()
	 * @generated
	 */
	EReference getPopulation_Indoors();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.IgnitionSource <em>Ignition Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Ignition Source</em>'.
	 * @see org.isopleth.model.IgnitionSource
	 * @generated
	 */
	EClass getIgnitionSource();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.IgnitionSource#getAt <em>At</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At</em>'.
	 * @see org.isopleth.model.IgnitionSource#getAt()
	 * @see #getIgnitionSource()
	 * @generated
	 */
	EAttribute getIgnitionSource_At();

	/**
	 * Returns the meta object for the attribute list '{@link org.isopleth.model.IgnitionSource#getPath <em>Path</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Path</em>'.
	 * @see org.isopleth.model.IgnitionSource#getPath()
	 * @see #getIgnitionSource()
	 * @generated
	 */
	EAttribute getIgnitionSource_Path();

	/**
	 * Returns the meta object for the attribute list '{@link org.isopleth.model.IgnitionSource#getArea <em>Area</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Area</em>'.
	 * @see org.isopleth.model.IgnitionSource#getArea()
	 * @see #getIgnitionSource()
	 * @generated
	 */
	EAttribute getIgnitionSource_Area();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.IgnitionSource#getPresent <em>Present</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Present</em>'.
	 * @see org.isopleth.model.IgnitionSource#getPresent()
	 * @see #getIgnitionSource()
	 * @generated
	 */
	EReference getIgnitionSource_Present();

	/**
	 * Returns the meta object for the containment reference list '{@link org.isopleth.model.IgnitionSource#getInOneMinute <em>In One Minute</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>In One Minute</em>'.
	 * @see org.isopleth.model.IgnitionSource#getInOneMinute()
	 * @see #getIgnitionSource()
	 * @generated
	 */
	EReference getIgnitionSource_InOneMinute();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.PeriodValue <em>Period Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Period Value</em>'.
	 * @see org.isopleth.model.PeriodValue
	 * @generated
	 */
	EClass getPeriodValue();

	/**
	 * Returns the meta object for the reference '{@link org.isopleth.model.PeriodValue#getPeriod <em>Period</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Period</em>'.
	 * @see org.isopleth.model.PeriodValue#getPeriod()
	 * @see #getPeriodValue()
	 * @generated
	 */
	EReference getPeriodValue_Period();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.PeriodValue#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.isopleth.model.PeriodValue#getValue()
	 * @see #getPeriodValue()
	 * @generated
	 */
	EAttribute getPeriodValue_Value();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Receptor <em>Receptor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Receptor</em>'.
	 * @see org.isopleth.model.Receptor
	 * @generated
	 */
	EClass getReceptor();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Receptor#getAt <em>At</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At</em>'.
	 * @see org.isopleth.model.Receptor#getAt()
	 * @see #getReceptor()
	 * @generated
	 */
	EAttribute getReceptor_At();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Receptor#getPresent <em>Present</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Present</em>'.
	 * @see org.isopleth.model.Receptor#getPresent()
	 * @see #getReceptor()
	 * @generated
	 */
	EAttribute getReceptor_Present();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Transect <em>Transect</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Transect</em>'.
	 * @see org.isopleth.model.Transect
	 * @generated
	 */
	EClass getTransect();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Transect#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.isopleth.model.Transect#getFrom()
	 * @see #getTransect()
	 * @generated
	 */
	EAttribute getTransect_From();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Transect#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To</em>'.
	 * @see org.isopleth.model.Transect#getTo()
	 * @see #getTransect()
	 * @generated
	 */
	EAttribute getTransect_To();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Background <em>Background</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Background</em>'.
	 * @see org.isopleth.model.Background
	 * @generated
	 */
	EClass getBackground();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Background#getImage <em>Image</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Image</em>'.
	 * @see org.isopleth.model.Background#getImage()
	 * @see #getBackground()
	 * @generated
	 */
	EAttribute getBackground_Image();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Background#getBottomLeft <em>Bottom Left</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bottom Left</em>'.
	 * @see org.isopleth.model.Background#getBottomLeft()
	 * @see #getBackground()
	 * @generated
	 */
	EAttribute getBackground_BottomLeft();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Background#getBottomRight <em>Bottom Right</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bottom Right</em>'.
	 * @see org.isopleth.model.Background#getBottomRight()
	 * @see #getBackground()
	 * @generated
	 */
	EAttribute getBackground_BottomRight();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Background#getOpacity <em>Opacity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Opacity</em>'.
	 * @see org.isopleth.model.Background#getOpacity()
	 * @see #getBackground()
	 * @generated
	 */
	EAttribute getBackground_Opacity();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.SiteOrigin <em>Site Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Site Origin</em>'.
	 * @see org.isopleth.model.SiteOrigin
	 * @generated
	 */
	EClass getSiteOrigin();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.SiteOrigin#getLongitude <em>Longitude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Longitude</em>'.
	 * @see org.isopleth.model.SiteOrigin#getLongitude()
	 * @see #getSiteOrigin()
	 * @generated
	 */
	EAttribute getSiteOrigin_Longitude();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.SiteOrigin#getLatitude <em>Latitude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Latitude</em>'.
	 * @see org.isopleth.model.SiteOrigin#getLatitude()
	 * @see #getSiteOrigin()
	 * @generated
	 */
	EAttribute getSiteOrigin_Latitude();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Boundary <em>Boundary</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Boundary</em>'.
	 * @see org.isopleth.model.Boundary
	 * @generated
	 */
	EClass getBoundary();

	/**
	 * Returns the meta object for the attribute list '{@link org.isopleth.model.Boundary#getArea <em>Area</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Area</em>'.
	 * @see org.isopleth.model.Boundary#getArea()
	 * @see #getBoundary()
	 * @generated
	 */
	EAttribute getBoundary_Area();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.Vessel <em>Vessel</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Vessel</em>'.
	 * @see org.isopleth.model.Vessel
	 * @generated
	 */
	EClass getVessel();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Vessel#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.isopleth.model.Vessel#getKind()
	 * @see #getVessel()
	 * @generated
	 */
	EAttribute getVessel_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Vessel#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.isopleth.model.Vessel#getDiameter()
	 * @see #getVessel()
	 * @generated
	 */
	EAttribute getVessel_Diameter();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Vessel#getHeight <em>Height</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Height</em>'.
	 * @see org.isopleth.model.Vessel#getHeight()
	 * @see #getVessel()
	 * @generated
	 */
	EAttribute getVessel_Height();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Vessel#getFailsAs <em>Fails As</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fails As</em>'.
	 * @see org.isopleth.model.Vessel#getFailsAs()
	 * @see #getVessel()
	 * @generated
	 */
	EAttribute getVessel_FailsAs();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Vessel#getFireproofing <em>Fireproofing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fireproofing</em>'.
	 * @see org.isopleth.model.Vessel#getFireproofing()
	 * @see #getVessel()
	 * @generated
	 */
	EAttribute getVessel_Fireproofing();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Vessel#getWaterSpray <em>Water Spray</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Water Spray</em>'.
	 * @see org.isopleth.model.Vessel#getWaterSpray()
	 * @see #getVessel()
	 * @generated
	 */
	EAttribute getVessel_WaterSpray();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Vessel#getMagnitude <em>Magnitude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Magnitude</em>'.
	 * @see org.isopleth.model.Vessel#getMagnitude()
	 * @see #getVessel()
	 * @generated
	 */
	EAttribute getVessel_Magnitude();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.Vessel#getMitigation <em>Mitigation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mitigation</em>'.
	 * @see org.isopleth.model.Vessel#getMitigation()
	 * @see #getVessel()
	 * @generated
	 */
	EAttribute getVessel_Mitigation();

	/**
	 * Returns the meta object for class '{@link org.isopleth.model.RateFactor <em>Rate Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Rate Factor</em>'.
	 * @see org.isopleth.model.RateFactor
	 * @generated
	 */
	EClass getRateFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.RateFactor#getItem <em>Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Item</em>'.
	 * @see org.isopleth.model.RateFactor#getItem()
	 * @see #getRateFactor()
	 * @generated
	 */
	EAttribute getRateFactor_Item();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.RateFactor#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.isopleth.model.RateFactor#getName()
	 * @see #getRateFactor()
	 * @generated
	 */
	EAttribute getRateFactor_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.isopleth.model.RateFactor#getFactor <em>Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Factor</em>'.
	 * @see org.isopleth.model.RateFactor#getFactor()
	 * @see #getRateFactor()
	 * @generated
	 */
	EAttribute getRateFactor_Factor();

	/**
	 * Returns the meta object for enum '{@link org.isopleth.model.Stability <em>Stability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Stability</em>'.
	 * @see org.isopleth.model.Stability
	 * @generated
	 */
	EEnum getStability();

	/**
	 * Returns the meta object for enum '{@link org.isopleth.model.Gate <em>Gate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Gate</em>'.
	 * @see org.isopleth.model.Gate
	 * @generated
	 */
	EEnum getGate();

	/**
	 * Returns the meta object for enum '{@link org.isopleth.model.Phase <em>Phase</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Phase</em>'.
	 * @see org.isopleth.model.Phase
	 * @generated
	 */
	EEnum getPhase();

	/**
	 * Returns the meta object for enum '{@link org.isopleth.model.Ground <em>Ground</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Ground</em>'.
	 * @see org.isopleth.model.Ground
	 * @generated
	 */
	EEnum getGround();

	/**
	 * Returns the meta object for enum '{@link org.isopleth.model.DelayedIgnition <em>Delayed Ignition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Delayed Ignition</em>'.
	 * @see org.isopleth.model.DelayedIgnition
	 * @generated
	 */
	EEnum getDelayedIgnition();

	/**
	 * Returns the meta object for enum '{@link org.isopleth.model.IgnitedBy <em>Ignited By</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Ignited By</em>'.
	 * @see org.isopleth.model.IgnitedBy
	 * @generated
	 */
	EEnum getIgnitedBy();

	/**
	 * Returns the meta object for enum '{@link org.isopleth.model.Confinement <em>Confinement</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Confinement</em>'.
	 * @see org.isopleth.model.Confinement
	 * @generated
	 */
	EEnum getConfinement();

	/**
	 * Returns the meta object for enum '{@link org.isopleth.model.Congestion <em>Congestion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Congestion</em>'.
	 * @see org.isopleth.model.Congestion
	 * @generated
	 */
	EEnum getCongestion();

	/**
	 * Returns the meta object for enum '{@link org.isopleth.model.CoordinateUnit <em>Coordinate Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Coordinate Unit</em>'.
	 * @see org.isopleth.model.CoordinateUnit
	 * @generated
	 */
	EEnum getCoordinateUnit();

	/**
	 * Returns the meta object for enum '{@link org.isopleth.model.VesselKind <em>Vessel Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Vessel Kind</em>'.
	 * @see org.isopleth.model.VesselKind
	 * @generated
	 */
	EEnum getVesselKind();

	/**
	 * Returns the meta object for data type '{@link org.isopleth.model.value.Quantity <em>Quantity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * A number with its unit, as typed.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Quantity</em>'.
	 * @see org.isopleth.model.value.Quantity
	 * @model instanceClass="org.isopleth.model.value.Quantity"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Quantity.parseUncertain(it);' convert='return it == null ? null : it.text();'"
	 * @generated
	 */
	EDataType getQuantity();

	/**
	 * Returns the meta object for data type '{@link org.isopleth.model.value.Amount <em>Amount</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * A quantity, or a word that stands for one.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Amount</em>'.
	 * @see org.isopleth.model.value.Amount
	 * @model instanceClass="org.isopleth.model.value.Amount"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Amount.parse(it);' convert='return it == null ? null : it.text();'"
	 * @generated
	 */
	EDataType getAmount();

	/**
	 * Returns the meta object for data type '{@link org.isopleth.model.value.Position <em>Position</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * East and north, in the site's unit.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Position</em>'.
	 * @see org.isopleth.model.value.Position
	 * @model instanceClass="org.isopleth.model.value.Position"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Position.parse(it);' convert='return it == null ? null : it.text();'"
	 * @generated
	 */
	EDataType getPosition();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	StudyFactory getStudyFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each operation of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.StudyImpl <em>Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.StudyImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getStudy()
		 * @generated
		 */
		EClass STUDY = eINSTANCE.getStudy();

		/**
		 * The meta object literal for the '<em><b>Format</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__FORMAT = eINSTANCE.getStudy_Format();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__NAME = eINSTANCE.getStudy_Name();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__DESCRIPTION = eINSTANCE.getStudy_Description();

		/**
		 * The meta object literal for the '<em><b>Site</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__SITE = eINSTANCE.getStudy_Site();

		/**
		 * The meta object literal for the '<em><b>Settings</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__SETTINGS = eINSTANCE.getStudy_Settings();

		/**
		 * The meta object literal for the '<em><b>Criteria</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__CRITERIA = eINSTANCE.getStudy_Criteria();

		/**
		 * The meta object literal for the '<em><b>Substances</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__SUBSTANCES = eINSTANCE.getStudy_Substances();

		/**
		 * The meta object literal for the '<em><b>Weather</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__WEATHER = eINSTANCE.getStudy_Weather();

		/**
		 * The meta object literal for the '<em><b>Failure Rates</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__FAILURE_RATES = eINSTANCE.getStudy_FailureRates();

		/**
		 * The meta object literal for the '<em><b>Open Psa</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__OPEN_PSA = eINSTANCE.getStudy_OpenPsa();

		/**
		 * The meta object literal for the '<em><b>Fault Trees</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__FAULT_TREES = eINSTANCE.getStudy_FaultTrees();

		/**
		 * The meta object literal for the '<em><b>Trees</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__TREES = eINSTANCE.getStudy_Trees();

		/**
		 * The meta object literal for the '<em><b>Equipment</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__EQUIPMENT = eINSTANCE.getStudy_Equipment();

		/**
		 * The meta object literal for the '<em><b>Routes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__ROUTES = eINSTANCE.getStudy_Routes();

		/**
		 * The meta object literal for the '<em><b>Bunds</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__BUNDS = eINSTANCE.getStudy_Bunds();

		/**
		 * The meta object literal for the '<em><b>Congested Regions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__CONGESTED_REGIONS = eINSTANCE.getStudy_CongestedRegions();

		/**
		 * The meta object literal for the '<em><b>Population</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__POPULATION = eINSTANCE.getStudy_Population();

		/**
		 * The meta object literal for the '<em><b>Ignition Sources</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__IGNITION_SOURCES = eINSTANCE.getStudy_IgnitionSources();

		/**
		 * The meta object literal for the '<em><b>Receptors</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__RECEPTORS = eINSTANCE.getStudy_Receptors();

		/**
		 * The meta object literal for the '<em><b>Transects</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__TRANSECTS = eINSTANCE.getStudy_Transects();

		/**
		 * The meta object literal for the '<em><b>Boundaries</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__BOUNDARIES = eINSTANCE.getStudy_Boundaries();

		/**
		 * The meta object literal for the '<em><b>Rate Factors</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__RATE_FACTORS = eINSTANCE.getStudy_RateFactors();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.NamedElementImpl <em>Named Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.NamedElementImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getNamedElement()
		 * @generated
		 */
		EClass NAMED_ELEMENT = eINSTANCE.getNamedElement();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NAMED_ELEMENT__NAME = eINSTANCE.getNamedElement_Name();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.SiteImpl <em>Site</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.SiteImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getSite()
		 * @generated
		 */
		EClass SITE = eINSTANCE.getSite();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__UNIT = eINSTANCE.getSite_Unit();

		/**
		 * The meta object literal for the '<em><b>Grid</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SITE__GRID = eINSTANCE.getSite_Grid();

		/**
		 * The meta object literal for the '<em><b>Roughness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__ROUGHNESS = eINSTANCE.getSite_Roughness();

		/**
		 * The meta object literal for the '<em><b>Ground</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__GROUND = eINSTANCE.getSite_Ground();

		/**
		 * The meta object literal for the '<em><b>Wind Height</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__WIND_HEIGHT = eINSTANCE.getSite_WindHeight();

		/**
		 * The meta object literal for the '<em><b>Temperature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__TEMPERATURE = eINSTANCE.getSite_Temperature();

		/**
		 * The meta object literal for the '<em><b>Pressure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__PRESSURE = eINSTANCE.getSite_Pressure();

		/**
		 * The meta object literal for the '<em><b>Humidity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__HUMIDITY = eINSTANCE.getSite_Humidity();

		/**
		 * The meta object literal for the '<em><b>Background</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SITE__BACKGROUND = eINSTANCE.getSite_Background();

		/**
		 * The meta object literal for the '<em><b>Crs</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__CRS = eINSTANCE.getSite_Crs();

		/**
		 * The meta object literal for the '<em><b>Origin</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SITE__ORIGIN = eINSTANCE.getSite_Origin();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.GridImpl <em>Grid</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.GridImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getGrid()
		 * @generated
		 */
		EClass GRID = eINSTANCE.getGrid();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute GRID__FROM = eINSTANCE.getGrid_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute GRID__TO = eINSTANCE.getGrid_To();

		/**
		 * The meta object literal for the '<em><b>Cell</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute GRID__CELL = eINSTANCE.getGrid_Cell();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.SettingsImpl <em>Settings</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.SettingsImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getSettings()
		 * @generated
		 */
		EClass SETTINGS = eINSTANCE.getSettings();

		/**
		 * The meta object literal for the '<em><b>Rules</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SETTINGS__RULES = eINSTANCE.getSettings_Rules();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SETTINGS__SOURCE = eINSTANCE.getSettings_Source();

		/**
		 * The meta object literal for the '<em><b>Cloud</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SETTINGS__CLOUD = eINSTANCE.getSettings_Cloud();

		/**
		 * The meta object literal for the '<em><b>Delayed Ignition</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTINGS__DELAYED_IGNITION = eINSTANCE.getSettings_DelayedIgnition();

		/**
		 * The meta object literal for the '<em><b>Ignited By</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTINGS__IGNITED_BY = eINSTANCE.getSettings_IgnitedBy();

		/**
		 * The meta object literal for the '<em><b>Resolution</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTINGS__RESOLUTION = eINSTANCE.getSettings_Resolution();

		/**
		 * The meta object literal for the '<em><b>Footprint Lethality</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTINGS__FOOTPRINT_LETHALITY = eINSTANCE.getSettings_FootprintLethality();

		/**
		 * The meta object literal for the '<em><b>Escalation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTINGS__ESCALATION = eINSTANCE.getSettings_Escalation();

		/**
		 * The meta object literal for the '<em><b>Escalation Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTINGS__ESCALATION_DEPTH = eINSTANCE.getSettings_EscalationDepth();

		/**
		 * The meta object literal for the '<em><b>Escalation Cut Off</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTINGS__ESCALATION_CUT_OFF = eINSTANCE.getSettings_EscalationCutOff();

		/**
		 * The meta object literal for the '<em><b>Escalation Loads</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SETTINGS__ESCALATION_LOADS = eINSTANCE.getSettings_EscalationLoads();

		/**
		 * The meta object literal for the '<em><b>Rating Loads</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SETTINGS__RATING_LOADS = eINSTANCE.getSettings_RatingLoads();

		/**
		 * The meta object literal for the '<em><b>Damage</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SETTINGS__DAMAGE = eINSTANCE.getSettings_Damage();

		/**
		 * The meta object literal for the '<em><b>Samples</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTINGS__SAMPLES = eINSTANCE.getSettings_Samples();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTINGS__SEED = eINSTANCE.getSettings_Seed();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.ModelUseImpl <em>Model Use</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.ModelUseImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getModelUse()
		 * @generated
		 */
		EClass MODEL_USE = eINSTANCE.getModelUse();

		/**
		 * The meta object literal for the '<em><b>Model</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MODEL_USE__MODEL = eINSTANCE.getModelUse_Model();

		/**
		 * The meta object literal for the '<em><b>Arguments</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MODEL_USE__ARGUMENTS = eINSTANCE.getModelUse_Arguments();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.ArgumentImpl <em>Argument</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.ArgumentImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getArgument()
		 * @generated
		 */
		EClass ARGUMENT = eINSTANCE.getArgument();

		/**
		 * The meta object literal for the '<em><b>Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ARGUMENT__TEXT = eINSTANCE.getArgument_Text();

		/**
		 * The meta object literal for the '<em><b>Rows</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ARGUMENT__ROWS = eINSTANCE.getArgument_Rows();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.ArgumentRowImpl <em>Argument Row</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.ArgumentRowImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getArgumentRow()
		 * @generated
		 */
		EClass ARGUMENT_ROW = eINSTANCE.getArgumentRow();

		/**
		 * The meta object literal for the '<em><b>Arguments</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ARGUMENT_ROW__ARGUMENTS = eINSTANCE.getArgumentRow_Arguments();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.SubstanceDefinitionImpl <em>Substance Definition</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.SubstanceDefinitionImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getSubstanceDefinition()
		 * @generated
		 */
		EClass SUBSTANCE_DEFINITION = eINSTANCE.getSubstanceDefinition();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.PeriodImpl <em>Period</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.PeriodImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPeriod()
		 * @generated
		 */
		EClass PERIOD = eINSTANCE.getPeriod();

		/**
		 * The meta object literal for the '<em><b>Share</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PERIOD__SHARE = eINSTANCE.getPeriod_Share();

		/**
		 * The meta object literal for the '<em><b>Temperature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PERIOD__TEMPERATURE = eINSTANCE.getPeriod_Temperature();

		/**
		 * The meta object literal for the '<em><b>Humidity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PERIOD__HUMIDITY = eINSTANCE.getPeriod_Humidity();

		/**
		 * The meta object literal for the '<em><b>Classes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PERIOD__CLASSES = eINSTANCE.getPeriod_Classes();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.WeatherClassImpl <em>Weather Class</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.WeatherClassImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getWeatherClass()
		 * @generated
		 */
		EClass WEATHER_CLASS = eINSTANCE.getWeatherClass();

		/**
		 * The meta object literal for the '<em><b>Stability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WEATHER_CLASS__STABILITY = eINSTANCE.getWeatherClass_Stability();

		/**
		 * The meta object literal for the '<em><b>Speed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WEATHER_CLASS__SPEED = eINSTANCE.getWeatherClass_Speed();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WEATHER_CLASS__FROM = eINSTANCE.getWeatherClass_From();

		/**
		 * The meta object literal for the '<em><b>Temperature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WEATHER_CLASS__TEMPERATURE = eINSTANCE.getWeatherClass_Temperature();

		/**
		 * The meta object literal for the '<em><b>Humidity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WEATHER_CLASS__HUMIDITY = eINSTANCE.getWeatherClass_Humidity();

		/**
		 * The meta object literal for the '<em><b>Obukhov Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WEATHER_CLASS__OBUKHOV_LENGTH = eINSTANCE.getWeatherClass_ObukhovLength();

		/**
		 * The meta object literal for the '<em><b>Mixing Height</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WEATHER_CLASS__MIXING_HEIGHT = eINSTANCE.getWeatherClass_MixingHeight();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.TreeNodeImpl <em>Tree Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.TreeNodeImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getTreeNode()
		 * @generated
		 */
		EClass TREE_NODE = eINSTANCE.getTreeNode();

		/**
		 * The meta object literal for the '<em><b>Question</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TREE_NODE__QUESTION = eINSTANCE.getTreeNode_Question();

		/**
		 * The meta object literal for the '<em><b>Branches</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TREE_NODE__BRANCHES = eINSTANCE.getTreeNode_Branches();

		/**
		 * The meta object literal for the '<em><b>Outcomes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TREE_NODE__OUTCOMES = eINSTANCE.getTreeNode_Outcomes();

		/**
		 * The meta object literal for the '<em><b>Ready Made</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TREE_NODE__READY_MADE = eINSTANCE.getTreeNode_ReadyMade();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.EventTreeImpl <em>Event Tree</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.EventTreeImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getEventTree()
		 * @generated
		 */
		EClass EVENT_TREE = eINSTANCE.getEventTree();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.BranchImpl <em>Branch</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.BranchImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getBranch()
		 * @generated
		 */
		EClass BRANCH = eINSTANCE.getBranch();

		/**
		 * The meta object literal for the '<em><b>Probability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BRANCH__PROBABILITY = eINSTANCE.getBranch_Probability();

		/**
		 * The meta object literal for the '<em><b>Probability From</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BRANCH__PROBABILITY_FROM = eINSTANCE.getBranch_ProbabilityFrom();

		/**
		 * The meta object literal for the '<em><b>When</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BRANCH__WHEN = eINSTANCE.getBranch_When();

		/**
		 * The meta object literal for the '<em><b>Release</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference BRANCH__RELEASE = eINSTANCE.getBranch_Release();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.ConditionsImpl <em>Conditions</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.ConditionsImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getConditions()
		 * @generated
		 */
		EClass CONDITIONS = eINSTANCE.getConditions();

		/**
		 * The meta object literal for the '<em><b>Substance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__SUBSTANCE = eINSTANCE.getConditions_Substance();

		/**
		 * The meta object literal for the '<em><b>Phase</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__PHASE = eINSTANCE.getConditions_Phase();

		/**
		 * The meta object literal for the '<em><b>Temperature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__TEMPERATURE = eINSTANCE.getConditions_Temperature();

		/**
		 * The meta object literal for the '<em><b>Pressure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__PRESSURE = eINSTANCE.getConditions_Pressure();

		/**
		 * The meta object literal for the '<em><b>Inventory</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__INVENTORY = eINSTANCE.getConditions_Inventory();

		/**
		 * The meta object literal for the '<em><b>Vessel Volume</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__VESSEL_VOLUME = eINSTANCE.getConditions_VesselVolume();

		/**
		 * The meta object literal for the '<em><b>Liquid Head</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__LIQUID_HEAD = eINSTANCE.getConditions_LiquidHead();

		/**
		 * The meta object literal for the '<em><b>Hole</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__HOLE = eINSTANCE.getConditions_Hole();

		/**
		 * The meta object literal for the '<em><b>Rate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__RATE = eINSTANCE.getConditions_Rate();

		/**
		 * The meta object literal for the '<em><b>Empties In</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__EMPTIES_IN = eINSTANCE.getConditions_EmptiesIn();

		/**
		 * The meta object literal for the '<em><b>Instantaneous</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__INSTANTANEOUS = eINSTANCE.getConditions_Instantaneous();

		/**
		 * The meta object literal for the '<em><b>Discharge Coefficient</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__DISCHARGE_COEFFICIENT = eINSTANCE.getConditions_DischargeCoefficient();

		/**
		 * The meta object literal for the '<em><b>Pipe</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CONDITIONS__PIPE = eINSTANCE.getConditions_Pipe();

		/**
		 * The meta object literal for the '<em><b>Vapour Space</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__VAPOUR_SPACE = eINSTANCE.getConditions_VapourSpace();

		/**
		 * The meta object literal for the '<em><b>Rate Limit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__RATE_LIMIT = eINSTANCE.getConditions_RateLimit();

		/**
		 * The meta object literal for the '<em><b>Duration</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__DURATION = eINSTANCE.getConditions_Duration();

		/**
		 * The meta object literal for the '<em><b>Isolated Inventory</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__ISOLATED_INVENTORY = eINSTANCE.getConditions_IsolatedInventory();

		/**
		 * The meta object literal for the '<em><b>Height</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__HEIGHT = eINSTANCE.getConditions_Height();

		/**
		 * The meta object literal for the '<em><b>Orientation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__ORIENTATION = eINSTANCE.getConditions_Orientation();

		/**
		 * The meta object literal for the '<em><b>Ground</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITIONS__GROUND = eINSTANCE.getConditions_Ground();

		/**
		 * The meta object literal for the '<em><b>Bund</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CONDITIONS__BUND = eINSTANCE.getConditions_Bund();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CONDITIONS__SOURCE = eINSTANCE.getConditions_Source();

		/**
		 * The meta object literal for the '<em><b>Cloud</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CONDITIONS__CLOUD = eINSTANCE.getConditions_Cloud();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.PipeImpl <em>Pipe</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.PipeImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPipe()
		 * @generated
		 */
		EClass PIPE = eINSTANCE.getPipe();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__DIAMETER = eINSTANCE.getPipe_Diameter();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__LENGTH = eINSTANCE.getPipe_Length();

		/**
		 * The meta object literal for the '<em><b>Roughness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__ROUGHNESS = eINSTANCE.getPipe_Roughness();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.LeakSourceImpl <em>Leak Source</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.LeakSourceImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getLeakSource()
		 * @generated
		 */
		EClass LEAK_SOURCE = eINSTANCE.getLeakSource();

		/**
		 * The meta object literal for the '<em><b>Tree</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LEAK_SOURCE__TREE = eINSTANCE.getLeakSource_Tree();

		/**
		 * The meta object literal for the '<em><b>Shutdown</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LEAK_SOURCE__SHUTDOWN = eINSTANCE.getLeakSource_Shutdown();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.EmergencyShutdownImpl <em>Emergency Shutdown</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.EmergencyShutdownImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getEmergencyShutdown()
		 * @generated
		 */
		EClass EMERGENCY_SHUTDOWN = eINSTANCE.getEmergencyShutdown();

		/**
		 * The meta object literal for the '<em><b>After</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EMERGENCY_SHUTDOWN__AFTER = eINSTANCE.getEmergencyShutdown_After();

		/**
		 * The meta object literal for the '<em><b>Isolated Inventory</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EMERGENCY_SHUTDOWN__ISOLATED_INVENTORY = eINSTANCE.getEmergencyShutdown_IsolatedInventory();

		/**
		 * The meta object literal for the '<em><b>Fails</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EMERGENCY_SHUTDOWN__FAILS = eINSTANCE.getEmergencyShutdown_Fails();

		/**
		 * The meta object literal for the '<em><b>Fails When</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EMERGENCY_SHUTDOWN__FAILS_WHEN = eINSTANCE.getEmergencyShutdown_FailsWhen();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.FacilityImpl <em>Facility</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.FacilityImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getFacility()
		 * @generated
		 */
		EClass FACILITY = eINSTANCE.getFacility();

		/**
		 * The meta object literal for the '<em><b>Releases</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FACILITY__RELEASES = eINSTANCE.getFacility_Releases();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.EquipmentImpl <em>Equipment</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.EquipmentImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getEquipment()
		 * @generated
		 */
		EClass EQUIPMENT = eINSTANCE.getEquipment();

		/**
		 * The meta object literal for the '<em><b>At</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EQUIPMENT__AT = eINSTANCE.getEquipment_At();

		/**
		 * The meta object literal for the '<em><b>Parts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference EQUIPMENT__PARTS = eINSTANCE.getEquipment_Parts();

		/**
		 * The meta object literal for the '<em><b>Vessel</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference EQUIPMENT__VESSEL = eINSTANCE.getEquipment_Vessel();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.RouteImpl <em>Route</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.RouteImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getRoute()
		 * @generated
		 */
		EClass ROUTE = eINSTANCE.getRoute();

		/**
		 * The meta object literal for the '<em><b>Path</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROUTE__PATH = eINSTANCE.getRoute_Path();

		/**
		 * The meta object literal for the '<em><b>Trips</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROUTE__TRIPS = eINSTANCE.getRoute_Trips();

		/**
		 * The meta object literal for the '<em><b>Accidents</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ROUTE__ACCIDENTS = eINSTANCE.getRoute_Accidents();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.ReleaseImpl <em>Release</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.ReleaseImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getRelease()
		 * @generated
		 */
		EClass RELEASE = eINSTANCE.getRelease();

		/**
		 * The meta object literal for the '<em><b>Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RELEASE__FREQUENCY = eINSTANCE.getRelease_Frequency();

		/**
		 * The meta object literal for the '<em><b>Caused By</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RELEASE__CAUSED_BY = eINSTANCE.getRelease_CausedBy();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.PartImpl <em>Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.PartImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPart()
		 * @generated
		 */
		EClass PART = eINSTANCE.getPart();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART__NAME = eINSTANCE.getPart_Name();

		/**
		 * The meta object literal for the '<em><b>Item</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART__ITEM = eINSTANCE.getPart_Item();

		/**
		 * The meta object literal for the '<em><b>Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART__COUNT = eINSTANCE.getPart_Count();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART__DIAMETER = eINSTANCE.getPart_Diameter();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART__LENGTH = eINSTANCE.getPart_Length();

		/**
		 * The meta object literal for the '<em><b>In Use</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PART__IN_USE = eINSTANCE.getPart_InUse();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.AccidentImpl <em>Accident</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.AccidentImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getAccident()
		 * @generated
		 */
		EClass ACCIDENT = eINSTANCE.getAccident();

		/**
		 * The meta object literal for the '<em><b>Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ACCIDENT__FREQUENCY = eINSTANCE.getAccident_Frequency();

		/**
		 * The meta object literal for the '<em><b>Cars</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ACCIDENT__CARS = eINSTANCE.getAccident_Cars();

		/**
		 * The meta object literal for the '<em><b>Punctures</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ACCIDENT__PUNCTURES = eINSTANCE.getAccident_Punctures();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.FailureRateImpl <em>Failure Rate</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.FailureRateImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getFailureRate()
		 * @generated
		 */
		EClass FAILURE_RATE = eINSTANCE.getFailureRate();

		/**
		 * The meta object literal for the '<em><b>Item</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAILURE_RATE__ITEM = eINSTANCE.getFailureRate_Item();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAILURE_RATE__NAME = eINSTANCE.getFailureRate_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAILURE_RATE__VALUE = eINSTANCE.getFailureRate_Value();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAILURE_RATE__SOURCE = eINSTANCE.getFailureRate_Source();

		/**
		 * The meta object literal for the '<em><b>Hole</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAILURE_RATE__HOLE = eINSTANCE.getFailureRate_Hole();

		/**
		 * The meta object literal for the '<em><b>Bore Area</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAILURE_RATE__BORE_AREA = eINSTANCE.getFailureRate_BoreArea();

		/**
		 * The meta object literal for the '<em><b>Empties In</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAILURE_RATE__EMPTIES_IN = eINSTANCE.getFailureRate_EmptiesIn();

		/**
		 * The meta object literal for the '<em><b>Instantaneous</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAILURE_RATE__INSTANTANEOUS = eINSTANCE.getFailureRate_Instantaneous();

		/**
		 * The meta object literal for the '<em><b>Diameter Above</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAILURE_RATE__DIAMETER_ABOVE = eINSTANCE.getFailureRate_DiameterAbove();

		/**
		 * The meta object literal for the '<em><b>Diameter Up To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAILURE_RATE__DIAMETER_UP_TO = eINSTANCE.getFailureRate_DiameterUpTo();

		/**
		 * The meta object literal for the '<em><b>In Line</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAILURE_RATE__IN_LINE = eINSTANCE.getFailureRate_InLine();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.FaultEventImpl <em>Fault Event</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.FaultEventImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getFaultEvent()
		 * @generated
		 */
		EClass FAULT_EVENT = eINSTANCE.getFaultEvent();

		/**
		 * The meta object literal for the '<em><b>Gate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAULT_EVENT__GATE = eINSTANCE.getFaultEvent_Gate();

		/**
		 * The meta object literal for the '<em><b>At Least</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAULT_EVENT__AT_LEAST = eINSTANCE.getFaultEvent_AtLeast();

		/**
		 * The meta object literal for the '<em><b>Probability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAULT_EVENT__PROBABILITY = eINSTANCE.getFaultEvent_Probability();

		/**
		 * The meta object literal for the '<em><b>Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FAULT_EVENT__FREQUENCY = eINSTANCE.getFaultEvent_Frequency();

		/**
		 * The meta object literal for the '<em><b>Inputs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FAULT_EVENT__INPUTS = eINSTANCE.getFaultEvent_Inputs();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.OpenPsaImportImpl <em>Open Psa Import</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.OpenPsaImportImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getOpenPsaImport()
		 * @generated
		 */
		EClass OPEN_PSA_IMPORT = eINSTANCE.getOpenPsaImport();

		/**
		 * The meta object literal for the '<em><b>Files</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPEN_PSA_IMPORT__FILES = eINSTANCE.getOpenPsaImport_Files();

		/**
		 * The meta object literal for the '<em><b>Mission Time</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OPEN_PSA_IMPORT__MISSION_TIME = eINSTANCE.getOpenPsaImport_MissionTime();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.BundImpl <em>Bund</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.BundImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getBund()
		 * @generated
		 */
		EClass BUND = eINSTANCE.getBund();

		/**
		 * The meta object literal for the '<em><b>Area</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUND__AREA = eINSTANCE.getBund_Area();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.CongestedRegionImpl <em>Congested Region</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.CongestedRegionImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getCongestedRegion()
		 * @generated
		 */
		EClass CONGESTED_REGION = eINSTANCE.getCongestedRegion();

		/**
		 * The meta object literal for the '<em><b>Area</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONGESTED_REGION__AREA = eINSTANCE.getCongestedRegion_Area();

		/**
		 * The meta object literal for the '<em><b>Height</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONGESTED_REGION__HEIGHT = eINSTANCE.getCongestedRegion_Height();

		/**
		 * The meta object literal for the '<em><b>Confinement</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONGESTED_REGION__CONFINEMENT = eINSTANCE.getCongestedRegion_Confinement();

		/**
		 * The meta object literal for the '<em><b>Congestion</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONGESTED_REGION__CONGESTION = eINSTANCE.getCongestedRegion_Congestion();

		/**
		 * The meta object literal for the '<em><b>Blockage</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONGESTED_REGION__BLOCKAGE = eINSTANCE.getCongestedRegion_Blockage();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.PopulationImpl <em>Population</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.PopulationImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPopulation()
		 * @generated
		 */
		EClass POPULATION = eINSTANCE.getPopulation();

		/**
		 * The meta object literal for the '<em><b>At</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POPULATION__AT = eINSTANCE.getPopulation_At();

		/**
		 * The meta object literal for the '<em><b>Area</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POPULATION__AREA = eINSTANCE.getPopulation_Area();

		/**
		 * The meta object literal for the '<em><b>People</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference POPULATION__PEOPLE = eINSTANCE.getPopulation_People();

		/**
		 * The meta object literal for the '<em><b>Density</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference POPULATION__DENSITY = eINSTANCE.getPopulation_Density();

		/**
		 * The meta object literal for the '<em><b>Indoors</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference POPULATION__INDOORS = eINSTANCE.getPopulation_Indoors();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.IgnitionSourceImpl <em>Ignition Source</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.IgnitionSourceImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getIgnitionSource()
		 * @generated
		 */
		EClass IGNITION_SOURCE = eINSTANCE.getIgnitionSource();

		/**
		 * The meta object literal for the '<em><b>At</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute IGNITION_SOURCE__AT = eINSTANCE.getIgnitionSource_At();

		/**
		 * The meta object literal for the '<em><b>Path</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute IGNITION_SOURCE__PATH = eINSTANCE.getIgnitionSource_Path();

		/**
		 * The meta object literal for the '<em><b>Area</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute IGNITION_SOURCE__AREA = eINSTANCE.getIgnitionSource_Area();

		/**
		 * The meta object literal for the '<em><b>Present</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference IGNITION_SOURCE__PRESENT = eINSTANCE.getIgnitionSource_Present();

		/**
		 * The meta object literal for the '<em><b>In One Minute</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference IGNITION_SOURCE__IN_ONE_MINUTE = eINSTANCE.getIgnitionSource_InOneMinute();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.PeriodValueImpl <em>Period Value</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.PeriodValueImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPeriodValue()
		 * @generated
		 */
		EClass PERIOD_VALUE = eINSTANCE.getPeriodValue();

		/**
		 * The meta object literal for the '<em><b>Period</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PERIOD_VALUE__PERIOD = eINSTANCE.getPeriodValue_Period();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PERIOD_VALUE__VALUE = eINSTANCE.getPeriodValue_Value();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.ReceptorImpl <em>Receptor</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.ReceptorImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getReceptor()
		 * @generated
		 */
		EClass RECEPTOR = eINSTANCE.getReceptor();

		/**
		 * The meta object literal for the '<em><b>At</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECEPTOR__AT = eINSTANCE.getReceptor_At();

		/**
		 * The meta object literal for the '<em><b>Present</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RECEPTOR__PRESENT = eINSTANCE.getReceptor_Present();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.TransectImpl <em>Transect</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.TransectImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getTransect()
		 * @generated
		 */
		EClass TRANSECT = eINSTANCE.getTransect();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSECT__FROM = eINSTANCE.getTransect_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TRANSECT__TO = eINSTANCE.getTransect_To();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.BackgroundImpl <em>Background</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.BackgroundImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getBackground()
		 * @generated
		 */
		EClass BACKGROUND = eINSTANCE.getBackground();

		/**
		 * The meta object literal for the '<em><b>Image</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BACKGROUND__IMAGE = eINSTANCE.getBackground_Image();

		/**
		 * The meta object literal for the '<em><b>Bottom Left</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BACKGROUND__BOTTOM_LEFT = eINSTANCE.getBackground_BottomLeft();

		/**
		 * The meta object literal for the '<em><b>Bottom Right</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BACKGROUND__BOTTOM_RIGHT = eINSTANCE.getBackground_BottomRight();

		/**
		 * The meta object literal for the '<em><b>Opacity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BACKGROUND__OPACITY = eINSTANCE.getBackground_Opacity();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.SiteOriginImpl <em>Site Origin</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.SiteOriginImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getSiteOrigin()
		 * @generated
		 */
		EClass SITE_ORIGIN = eINSTANCE.getSiteOrigin();

		/**
		 * The meta object literal for the '<em><b>Longitude</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE_ORIGIN__LONGITUDE = eINSTANCE.getSiteOrigin_Longitude();

		/**
		 * The meta object literal for the '<em><b>Latitude</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE_ORIGIN__LATITUDE = eINSTANCE.getSiteOrigin_Latitude();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.BoundaryImpl <em>Boundary</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.BoundaryImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getBoundary()
		 * @generated
		 */
		EClass BOUNDARY = eINSTANCE.getBoundary();

		/**
		 * The meta object literal for the '<em><b>Area</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BOUNDARY__AREA = eINSTANCE.getBoundary_Area();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.VesselImpl <em>Vessel</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.VesselImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getVessel()
		 * @generated
		 */
		EClass VESSEL = eINSTANCE.getVessel();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VESSEL__KIND = eINSTANCE.getVessel_Kind();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VESSEL__DIAMETER = eINSTANCE.getVessel_Diameter();

		/**
		 * The meta object literal for the '<em><b>Height</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VESSEL__HEIGHT = eINSTANCE.getVessel_Height();

		/**
		 * The meta object literal for the '<em><b>Fails As</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VESSEL__FAILS_AS = eINSTANCE.getVessel_FailsAs();

		/**
		 * The meta object literal for the '<em><b>Fireproofing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VESSEL__FIREPROOFING = eINSTANCE.getVessel_Fireproofing();

		/**
		 * The meta object literal for the '<em><b>Water Spray</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VESSEL__WATER_SPRAY = eINSTANCE.getVessel_WaterSpray();

		/**
		 * The meta object literal for the '<em><b>Magnitude</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VESSEL__MAGNITUDE = eINSTANCE.getVessel_Magnitude();

		/**
		 * The meta object literal for the '<em><b>Mitigation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VESSEL__MITIGATION = eINSTANCE.getVessel_Mitigation();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.internal.impl.RateFactorImpl <em>Rate Factor</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.internal.impl.RateFactorImpl
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getRateFactor()
		 * @generated
		 */
		EClass RATE_FACTOR = eINSTANCE.getRateFactor();

		/**
		 * The meta object literal for the '<em><b>Item</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RATE_FACTOR__ITEM = eINSTANCE.getRateFactor_Item();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RATE_FACTOR__NAME = eINSTANCE.getRateFactor_Name();

		/**
		 * The meta object literal for the '<em><b>Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RATE_FACTOR__FACTOR = eINSTANCE.getRateFactor_Factor();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.Stability <em>Stability</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.Stability
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getStability()
		 * @generated
		 */
		EEnum STABILITY = eINSTANCE.getStability();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.Gate <em>Gate</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.Gate
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getGate()
		 * @generated
		 */
		EEnum GATE = eINSTANCE.getGate();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.Phase <em>Phase</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.Phase
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPhase()
		 * @generated
		 */
		EEnum PHASE = eINSTANCE.getPhase();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.Ground <em>Ground</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.Ground
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getGround()
		 * @generated
		 */
		EEnum GROUND = eINSTANCE.getGround();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.DelayedIgnition <em>Delayed Ignition</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.DelayedIgnition
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getDelayedIgnition()
		 * @generated
		 */
		EEnum DELAYED_IGNITION = eINSTANCE.getDelayedIgnition();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.IgnitedBy <em>Ignited By</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.IgnitedBy
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getIgnitedBy()
		 * @generated
		 */
		EEnum IGNITED_BY = eINSTANCE.getIgnitedBy();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.Confinement <em>Confinement</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.Confinement
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getConfinement()
		 * @generated
		 */
		EEnum CONFINEMENT = eINSTANCE.getConfinement();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.Congestion <em>Congestion</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.Congestion
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getCongestion()
		 * @generated
		 */
		EEnum CONGESTION = eINSTANCE.getCongestion();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.CoordinateUnit <em>Coordinate Unit</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.CoordinateUnit
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getCoordinateUnit()
		 * @generated
		 */
		EEnum COORDINATE_UNIT = eINSTANCE.getCoordinateUnit();

		/**
		 * The meta object literal for the '{@link org.isopleth.model.VesselKind <em>Vessel Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.VesselKind
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getVesselKind()
		 * @generated
		 */
		EEnum VESSEL_KIND = eINSTANCE.getVesselKind();

		/**
		 * The meta object literal for the '<em>Quantity</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.value.Quantity
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getQuantity()
		 * @generated
		 */
		EDataType QUANTITY = eINSTANCE.getQuantity();

		/**
		 * The meta object literal for the '<em>Amount</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.value.Amount
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getAmount()
		 * @generated
		 */
		EDataType AMOUNT = eINSTANCE.getAmount();

		/**
		 * The meta object literal for the '<em>Position</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.isopleth.model.value.Position
		 * @see org.isopleth.model.internal.impl.StudyPackageImpl#getPosition()
		 * @generated
		 */
		EDataType POSITION = eINSTANCE.getPosition();

	}

} //StudyPackage
