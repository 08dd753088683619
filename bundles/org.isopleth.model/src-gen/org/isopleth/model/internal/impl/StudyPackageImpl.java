/**
 */
package org.isopleth.model.internal.impl;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.isopleth.model.Accident;
import org.isopleth.model.Argument;
import org.isopleth.model.ArgumentRow;
import org.isopleth.model.Background;
import org.isopleth.model.Boundary;
import org.isopleth.model.Branch;
import org.isopleth.model.Bund;
import org.isopleth.model.Conditions;
import org.isopleth.model.Confinement;
import org.isopleth.model.CongestedRegion;
import org.isopleth.model.Congestion;
import org.isopleth.model.CoordinateUnit;
import org.isopleth.model.DelayedIgnition;
import org.isopleth.model.EmergencyShutdown;
import org.isopleth.model.Equipment;
import org.isopleth.model.EventTree;
import org.isopleth.model.Facility;
import org.isopleth.model.FailureRate;
import org.isopleth.model.FaultEvent;
import org.isopleth.model.Gate;
import org.isopleth.model.Grid;
import org.isopleth.model.Ground;
import org.isopleth.model.IgnitedBy;
import org.isopleth.model.IgnitionSource;
import org.isopleth.model.LeakSource;
import org.isopleth.model.ModelUse;
import org.isopleth.model.NamedElement;
import org.isopleth.model.OpenPsaImport;
import org.isopleth.model.Part;
import org.isopleth.model.Period;
import org.isopleth.model.PeriodValue;
import org.isopleth.model.Phase;
import org.isopleth.model.Pipe;
import org.isopleth.model.Population;
import org.isopleth.model.RateFactor;
import org.isopleth.model.Receptor;
import org.isopleth.model.Release;
import org.isopleth.model.Route;
import org.isopleth.model.Settings;
import org.isopleth.model.Site;
import org.isopleth.model.SiteOrigin;
import org.isopleth.model.Stability;
import org.isopleth.model.Study;
import org.isopleth.model.StudyFactory;
import org.isopleth.model.StudyPackage;
import org.isopleth.model.SubstanceDefinition;
import org.isopleth.model.Transect;
import org.isopleth.model.TreeNode;
import org.isopleth.model.Vessel;
import org.isopleth.model.VesselKind;
import org.isopleth.model.WeatherClass;

import org.isopleth.model.value.Amount;
import org.isopleth.model.value.Position;
import org.isopleth.model.value.Quantity;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Package</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class StudyPackageImpl extends EPackageImpl implements StudyPackage {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass studyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass namedElementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass siteEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass gridEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass settingsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass modelUseEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass argumentEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass argumentRowEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass substanceDefinitionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass periodEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass weatherClassEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass treeNodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass eventTreeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass branchEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass conditionsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pipeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass leakSourceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass emergencyShutdownEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass facilityEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass equipmentEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass routeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass releaseEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass partEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass accidentEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass failureRateEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass faultEventEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass openPsaImportEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass bundEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass congestedRegionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass populationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass ignitionSourceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass periodValueEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass receptorEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass transectEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass backgroundEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass siteOriginEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass boundaryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass vesselEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass rateFactorEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum stabilityEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum gateEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum phaseEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum groundEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum delayedIgnitionEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum ignitedByEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum confinementEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum congestionEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum coordinateUnitEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum vesselKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType quantityEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType amountEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType positionEDataType = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.isopleth.model.StudyPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private StudyPackageImpl() {
		super(eNS_URI, StudyFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link StudyPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static StudyPackage init() {
		if (isInited) return (StudyPackage)EPackage.Registry.INSTANCE.getEPackage(StudyPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredStudyPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		StudyPackageImpl theStudyPackage = registeredStudyPackage instanceof StudyPackageImpl ? (StudyPackageImpl)registeredStudyPackage : new StudyPackageImpl();

		isInited = true;

		// Create package meta-data objects
		theStudyPackage.createPackageContents();

		// Initialize created meta-data
		theStudyPackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		theStudyPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(StudyPackage.eNS_URI, theStudyPackage);
		return theStudyPackage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStudy() {
		return studyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_Format() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_Name() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStudy_Description() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Site() {
		return (EReference)studyEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Settings() {
		return (EReference)studyEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Criteria() {
		return (EReference)studyEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Substances() {
		return (EReference)studyEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Weather() {
		return (EReference)studyEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_FailureRates() {
		return (EReference)studyEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_OpenPsa() {
		return (EReference)studyEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_FaultTrees() {
		return (EReference)studyEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Trees() {
		return (EReference)studyEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Equipment() {
		return (EReference)studyEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Routes() {
		return (EReference)studyEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Bunds() {
		return (EReference)studyEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_CongestedRegions() {
		return (EReference)studyEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Population() {
		return (EReference)studyEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_IgnitionSources() {
		return (EReference)studyEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Receptors() {
		return (EReference)studyEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Transects() {
		return (EReference)studyEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_Boundaries() {
		return (EReference)studyEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getStudy_RateFactors() {
		return (EReference)studyEClass.getEStructuralFeatures().get(21);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getNamedElement() {
		return namedElementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNamedElement_Name() {
		return (EAttribute)namedElementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSite() {
		return siteEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSite_Unit() {
		return (EAttribute)siteEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSite_Grid() {
		return (EReference)siteEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSite_Roughness() {
		return (EAttribute)siteEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSite_Ground() {
		return (EAttribute)siteEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSite_WindHeight() {
		return (EAttribute)siteEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSite_Temperature() {
		return (EAttribute)siteEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSite_Pressure() {
		return (EAttribute)siteEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSite_Humidity() {
		return (EAttribute)siteEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSite_Background() {
		return (EReference)siteEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSite_Crs() {
		return (EAttribute)siteEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSite_Origin() {
		return (EReference)siteEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getGrid() {
		return gridEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getGrid_From() {
		return (EAttribute)gridEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getGrid_To() {
		return (EAttribute)gridEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getGrid_Cell() {
		return (EAttribute)gridEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSettings() {
		return settingsEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSettings_Rules() {
		return (EReference)settingsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSettings_Source() {
		return (EReference)settingsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSettings_Cloud() {
		return (EReference)settingsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSettings_DelayedIgnition() {
		return (EAttribute)settingsEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSettings_IgnitedBy() {
		return (EAttribute)settingsEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSettings_Resolution() {
		return (EAttribute)settingsEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSettings_FootprintLethality() {
		return (EAttribute)settingsEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSettings_Escalation() {
		return (EAttribute)settingsEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSettings_EscalationDepth() {
		return (EAttribute)settingsEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSettings_EscalationCutOff() {
		return (EAttribute)settingsEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSettings_EscalationLoads() {
		return (EReference)settingsEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSettings_RatingLoads() {
		return (EReference)settingsEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getSettings_Damage() {
		return (EReference)settingsEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSettings_Samples() {
		return (EAttribute)settingsEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSettings_Seed() {
		return (EAttribute)settingsEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getModelUse() {
		return modelUseEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getModelUse_Model() {
		return (EAttribute)modelUseEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getModelUse_Arguments() {
		return (EReference)modelUseEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getArgument() {
		return argumentEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getArgument_Text() {
		return (EAttribute)argumentEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getArgument_Rows() {
		return (EReference)argumentEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getArgumentRow() {
		return argumentRowEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getArgumentRow_Arguments() {
		return (EReference)argumentRowEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSubstanceDefinition() {
		return substanceDefinitionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPeriod() {
		return periodEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPeriod_Share() {
		return (EAttribute)periodEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPeriod_Temperature() {
		return (EAttribute)periodEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPeriod_Humidity() {
		return (EAttribute)periodEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPeriod_Classes() {
		return (EReference)periodEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getWeatherClass() {
		return weatherClassEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeatherClass_Stability() {
		return (EAttribute)weatherClassEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeatherClass_Speed() {
		return (EAttribute)weatherClassEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeatherClass_From() {
		return (EAttribute)weatherClassEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeatherClass_Temperature() {
		return (EAttribute)weatherClassEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeatherClass_Humidity() {
		return (EAttribute)weatherClassEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeatherClass_ObukhovLength() {
		return (EAttribute)weatherClassEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWeatherClass_MixingHeight() {
		return (EAttribute)weatherClassEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTreeNode() {
		return treeNodeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTreeNode_Question() {
		return (EAttribute)treeNodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getTreeNode_Branches() {
		return (EReference)treeNodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getTreeNode_Outcomes() {
		return (EReference)treeNodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTreeNode_ReadyMade() {
		return (EAttribute)treeNodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getEventTree() {
		return eventTreeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBranch() {
		return branchEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBranch_Probability() {
		return (EAttribute)branchEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getBranch_ProbabilityFrom() {
		return (EReference)branchEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBranch_When() {
		return (EAttribute)branchEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getBranch_Release() {
		return (EReference)branchEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getConditions() {
		return conditionsEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_Substance() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_Phase() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_Temperature() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_Pressure() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_Inventory() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_VesselVolume() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_LiquidHead() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_Hole() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_Rate() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_EmptiesIn() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_Instantaneous() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_DischargeCoefficient() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getConditions_Pipe() {
		return (EReference)conditionsEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_VapourSpace() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_RateLimit() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_Duration() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_IsolatedInventory() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_Height() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_Orientation() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getConditions_Ground() {
		return (EAttribute)conditionsEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getConditions_Bund() {
		return (EReference)conditionsEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getConditions_Source() {
		return (EReference)conditionsEClass.getEStructuralFeatures().get(21);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getConditions_Cloud() {
		return (EReference)conditionsEClass.getEStructuralFeatures().get(22);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPipe() {
		return pipeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_Diameter() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_Length() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_Roughness() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLeakSource() {
		return leakSourceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLeakSource_Tree() {
		return (EReference)leakSourceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLeakSource_Shutdown() {
		return (EReference)leakSourceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getEmergencyShutdown() {
		return emergencyShutdownEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEmergencyShutdown_After() {
		return (EAttribute)emergencyShutdownEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEmergencyShutdown_IsolatedInventory() {
		return (EAttribute)emergencyShutdownEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEmergencyShutdown_Fails() {
		return (EAttribute)emergencyShutdownEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEmergencyShutdown_FailsWhen() {
		return (EAttribute)emergencyShutdownEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFacility() {
		return facilityEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getFacility_Releases() {
		return (EReference)facilityEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getEquipment() {
		return equipmentEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getEquipment_At() {
		return (EAttribute)equipmentEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getEquipment_Parts() {
		return (EReference)equipmentEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getEquipment_Vessel() {
		return (EReference)equipmentEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRoute() {
		return routeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRoute_Path() {
		return (EAttribute)routeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRoute_Trips() {
		return (EAttribute)routeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getRoute_Accidents() {
		return (EReference)routeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRelease() {
		return releaseEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRelease_Frequency() {
		return (EAttribute)releaseEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRelease_CausedBy() {
		return (EAttribute)releaseEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPart() {
		return partEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPart_Name() {
		return (EAttribute)partEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPart_Item() {
		return (EAttribute)partEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPart_Count() {
		return (EAttribute)partEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPart_Diameter() {
		return (EAttribute)partEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPart_Length() {
		return (EAttribute)partEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPart_InUse() {
		return (EAttribute)partEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAccident() {
		return accidentEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAccident_Frequency() {
		return (EAttribute)accidentEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAccident_Cars() {
		return (EAttribute)accidentEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAccident_Punctures() {
		return (EAttribute)accidentEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFailureRate() {
		return failureRateEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFailureRate_Item() {
		return (EAttribute)failureRateEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFailureRate_Name() {
		return (EAttribute)failureRateEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFailureRate_Value() {
		return (EAttribute)failureRateEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFailureRate_Source() {
		return (EAttribute)failureRateEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFailureRate_Hole() {
		return (EAttribute)failureRateEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFailureRate_BoreArea() {
		return (EAttribute)failureRateEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFailureRate_EmptiesIn() {
		return (EAttribute)failureRateEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFailureRate_Instantaneous() {
		return (EAttribute)failureRateEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFailureRate_DiameterAbove() {
		return (EAttribute)failureRateEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFailureRate_DiameterUpTo() {
		return (EAttribute)failureRateEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFailureRate_InLine() {
		return (EAttribute)failureRateEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFaultEvent() {
		return faultEventEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFaultEvent_Gate() {
		return (EAttribute)faultEventEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFaultEvent_AtLeast() {
		return (EAttribute)faultEventEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFaultEvent_Probability() {
		return (EAttribute)faultEventEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFaultEvent_Frequency() {
		return (EAttribute)faultEventEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getFaultEvent_Inputs() {
		return (EReference)faultEventEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getOpenPsaImport() {
		return openPsaImportEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOpenPsaImport_Files() {
		return (EAttribute)openPsaImportEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getOpenPsaImport_MissionTime() {
		return (EAttribute)openPsaImportEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBund() {
		return bundEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBund_Area() {
		return (EAttribute)bundEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCongestedRegion() {
		return congestedRegionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCongestedRegion_Area() {
		return (EAttribute)congestedRegionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCongestedRegion_Height() {
		return (EAttribute)congestedRegionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCongestedRegion_Confinement() {
		return (EAttribute)congestedRegionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCongestedRegion_Congestion() {
		return (EAttribute)congestedRegionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCongestedRegion_Blockage() {
		return (EAttribute)congestedRegionEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPopulation() {
		return populationEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPopulation_At() {
		return (EAttribute)populationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPopulation_Area() {
		return (EAttribute)populationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPopulation_People() {
		return (EReference)populationEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPopulation_Density() {
		return (EReference)populationEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPopulation_Indoors() {
		return (EReference)populationEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getIgnitionSource() {
		return ignitionSourceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getIgnitionSource_At() {
		return (EAttribute)ignitionSourceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getIgnitionSource_Path() {
		return (EAttribute)ignitionSourceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getIgnitionSource_Area() {
		return (EAttribute)ignitionSourceEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getIgnitionSource_Present() {
		return (EReference)ignitionSourceEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getIgnitionSource_InOneMinute() {
		return (EReference)ignitionSourceEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPeriodValue() {
		return periodValueEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPeriodValue_Period() {
		return (EReference)periodValueEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPeriodValue_Value() {
		return (EAttribute)periodValueEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getReceptor() {
		return receptorEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReceptor_At() {
		return (EAttribute)receptorEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReceptor_Present() {
		return (EAttribute)receptorEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTransect() {
		return transectEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransect_From() {
		return (EAttribute)transectEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTransect_To() {
		return (EAttribute)transectEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBackground() {
		return backgroundEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBackground_Image() {
		return (EAttribute)backgroundEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBackground_BottomLeft() {
		return (EAttribute)backgroundEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBackground_BottomRight() {
		return (EAttribute)backgroundEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBackground_Opacity() {
		return (EAttribute)backgroundEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSiteOrigin() {
		return siteOriginEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSiteOrigin_Longitude() {
		return (EAttribute)siteOriginEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSiteOrigin_Latitude() {
		return (EAttribute)siteOriginEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBoundary() {
		return boundaryEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBoundary_Area() {
		return (EAttribute)boundaryEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getVessel() {
		return vesselEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVessel_Kind() {
		return (EAttribute)vesselEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVessel_Diameter() {
		return (EAttribute)vesselEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVessel_Height() {
		return (EAttribute)vesselEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVessel_FailsAs() {
		return (EAttribute)vesselEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVessel_Fireproofing() {
		return (EAttribute)vesselEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVessel_WaterSpray() {
		return (EAttribute)vesselEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVessel_Magnitude() {
		return (EAttribute)vesselEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getVessel_Mitigation() {
		return (EAttribute)vesselEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRateFactor() {
		return rateFactorEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRateFactor_Item() {
		return (EAttribute)rateFactorEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRateFactor_Name() {
		return (EAttribute)rateFactorEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRateFactor_Factor() {
		return (EAttribute)rateFactorEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getStability() {
		return stabilityEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getGate() {
		return gateEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getPhase() {
		return phaseEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getGround() {
		return groundEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getDelayedIgnition() {
		return delayedIgnitionEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getIgnitedBy() {
		return ignitedByEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getConfinement() {
		return confinementEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getCongestion() {
		return congestionEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getCoordinateUnit() {
		return coordinateUnitEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getVesselKind() {
		return vesselKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getQuantity() {
		return quantityEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getAmount() {
		return amountEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EDataType getPosition() {
		return positionEDataType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StudyFactory getStudyFactory() {
		return (StudyFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents() {
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		studyEClass = createEClass(STUDY);
		createEAttribute(studyEClass, STUDY__FORMAT);
		createEAttribute(studyEClass, STUDY__NAME);
		createEAttribute(studyEClass, STUDY__DESCRIPTION);
		createEReference(studyEClass, STUDY__SITE);
		createEReference(studyEClass, STUDY__SETTINGS);
		createEReference(studyEClass, STUDY__CRITERIA);
		createEReference(studyEClass, STUDY__SUBSTANCES);
		createEReference(studyEClass, STUDY__WEATHER);
		createEReference(studyEClass, STUDY__FAILURE_RATES);
		createEReference(studyEClass, STUDY__OPEN_PSA);
		createEReference(studyEClass, STUDY__FAULT_TREES);
		createEReference(studyEClass, STUDY__TREES);
		createEReference(studyEClass, STUDY__EQUIPMENT);
		createEReference(studyEClass, STUDY__ROUTES);
		createEReference(studyEClass, STUDY__BUNDS);
		createEReference(studyEClass, STUDY__CONGESTED_REGIONS);
		createEReference(studyEClass, STUDY__POPULATION);
		createEReference(studyEClass, STUDY__IGNITION_SOURCES);
		createEReference(studyEClass, STUDY__RECEPTORS);
		createEReference(studyEClass, STUDY__TRANSECTS);
		createEReference(studyEClass, STUDY__BOUNDARIES);
		createEReference(studyEClass, STUDY__RATE_FACTORS);

		namedElementEClass = createEClass(NAMED_ELEMENT);
		createEAttribute(namedElementEClass, NAMED_ELEMENT__NAME);

		siteEClass = createEClass(SITE);
		createEAttribute(siteEClass, SITE__UNIT);
		createEReference(siteEClass, SITE__GRID);
		createEAttribute(siteEClass, SITE__ROUGHNESS);
		createEAttribute(siteEClass, SITE__GROUND);
		createEAttribute(siteEClass, SITE__WIND_HEIGHT);
		createEAttribute(siteEClass, SITE__TEMPERATURE);
		createEAttribute(siteEClass, SITE__PRESSURE);
		createEAttribute(siteEClass, SITE__HUMIDITY);
		createEReference(siteEClass, SITE__BACKGROUND);
		createEAttribute(siteEClass, SITE__CRS);
		createEReference(siteEClass, SITE__ORIGIN);

		gridEClass = createEClass(GRID);
		createEAttribute(gridEClass, GRID__FROM);
		createEAttribute(gridEClass, GRID__TO);
		createEAttribute(gridEClass, GRID__CELL);

		settingsEClass = createEClass(SETTINGS);
		createEReference(settingsEClass, SETTINGS__RULES);
		createEReference(settingsEClass, SETTINGS__SOURCE);
		createEReference(settingsEClass, SETTINGS__CLOUD);
		createEAttribute(settingsEClass, SETTINGS__DELAYED_IGNITION);
		createEAttribute(settingsEClass, SETTINGS__IGNITED_BY);
		createEAttribute(settingsEClass, SETTINGS__RESOLUTION);
		createEAttribute(settingsEClass, SETTINGS__FOOTPRINT_LETHALITY);
		createEAttribute(settingsEClass, SETTINGS__ESCALATION);
		createEAttribute(settingsEClass, SETTINGS__ESCALATION_DEPTH);
		createEAttribute(settingsEClass, SETTINGS__ESCALATION_CUT_OFF);
		createEReference(settingsEClass, SETTINGS__ESCALATION_LOADS);
		createEReference(settingsEClass, SETTINGS__RATING_LOADS);
		createEReference(settingsEClass, SETTINGS__DAMAGE);
		createEAttribute(settingsEClass, SETTINGS__SAMPLES);
		createEAttribute(settingsEClass, SETTINGS__SEED);

		modelUseEClass = createEClass(MODEL_USE);
		createEAttribute(modelUseEClass, MODEL_USE__MODEL);
		createEReference(modelUseEClass, MODEL_USE__ARGUMENTS);

		argumentEClass = createEClass(ARGUMENT);
		createEAttribute(argumentEClass, ARGUMENT__TEXT);
		createEReference(argumentEClass, ARGUMENT__ROWS);

		argumentRowEClass = createEClass(ARGUMENT_ROW);
		createEReference(argumentRowEClass, ARGUMENT_ROW__ARGUMENTS);

		substanceDefinitionEClass = createEClass(SUBSTANCE_DEFINITION);

		periodEClass = createEClass(PERIOD);
		createEAttribute(periodEClass, PERIOD__SHARE);
		createEAttribute(periodEClass, PERIOD__TEMPERATURE);
		createEAttribute(periodEClass, PERIOD__HUMIDITY);
		createEReference(periodEClass, PERIOD__CLASSES);

		weatherClassEClass = createEClass(WEATHER_CLASS);
		createEAttribute(weatherClassEClass, WEATHER_CLASS__STABILITY);
		createEAttribute(weatherClassEClass, WEATHER_CLASS__SPEED);
		createEAttribute(weatherClassEClass, WEATHER_CLASS__FROM);
		createEAttribute(weatherClassEClass, WEATHER_CLASS__TEMPERATURE);
		createEAttribute(weatherClassEClass, WEATHER_CLASS__HUMIDITY);
		createEAttribute(weatherClassEClass, WEATHER_CLASS__OBUKHOV_LENGTH);
		createEAttribute(weatherClassEClass, WEATHER_CLASS__MIXING_HEIGHT);

		treeNodeEClass = createEClass(TREE_NODE);
		createEAttribute(treeNodeEClass, TREE_NODE__QUESTION);
		createEReference(treeNodeEClass, TREE_NODE__BRANCHES);
		createEReference(treeNodeEClass, TREE_NODE__OUTCOMES);
		createEAttribute(treeNodeEClass, TREE_NODE__READY_MADE);

		eventTreeEClass = createEClass(EVENT_TREE);

		branchEClass = createEClass(BRANCH);
		createEAttribute(branchEClass, BRANCH__PROBABILITY);
		createEReference(branchEClass, BRANCH__PROBABILITY_FROM);
		createEAttribute(branchEClass, BRANCH__WHEN);
		createEReference(branchEClass, BRANCH__RELEASE);

		conditionsEClass = createEClass(CONDITIONS);
		createEAttribute(conditionsEClass, CONDITIONS__SUBSTANCE);
		createEAttribute(conditionsEClass, CONDITIONS__PHASE);
		createEAttribute(conditionsEClass, CONDITIONS__TEMPERATURE);
		createEAttribute(conditionsEClass, CONDITIONS__PRESSURE);
		createEAttribute(conditionsEClass, CONDITIONS__INVENTORY);
		createEAttribute(conditionsEClass, CONDITIONS__VESSEL_VOLUME);
		createEAttribute(conditionsEClass, CONDITIONS__LIQUID_HEAD);
		createEAttribute(conditionsEClass, CONDITIONS__HOLE);
		createEAttribute(conditionsEClass, CONDITIONS__RATE);
		createEAttribute(conditionsEClass, CONDITIONS__EMPTIES_IN);
		createEAttribute(conditionsEClass, CONDITIONS__INSTANTANEOUS);
		createEAttribute(conditionsEClass, CONDITIONS__DISCHARGE_COEFFICIENT);
		createEReference(conditionsEClass, CONDITIONS__PIPE);
		createEAttribute(conditionsEClass, CONDITIONS__VAPOUR_SPACE);
		createEAttribute(conditionsEClass, CONDITIONS__RATE_LIMIT);
		createEAttribute(conditionsEClass, CONDITIONS__DURATION);
		createEAttribute(conditionsEClass, CONDITIONS__ISOLATED_INVENTORY);
		createEAttribute(conditionsEClass, CONDITIONS__HEIGHT);
		createEAttribute(conditionsEClass, CONDITIONS__ORIENTATION);
		createEAttribute(conditionsEClass, CONDITIONS__GROUND);
		createEReference(conditionsEClass, CONDITIONS__BUND);
		createEReference(conditionsEClass, CONDITIONS__SOURCE);
		createEReference(conditionsEClass, CONDITIONS__CLOUD);

		pipeEClass = createEClass(PIPE);
		createEAttribute(pipeEClass, PIPE__DIAMETER);
		createEAttribute(pipeEClass, PIPE__LENGTH);
		createEAttribute(pipeEClass, PIPE__ROUGHNESS);

		leakSourceEClass = createEClass(LEAK_SOURCE);
		createEReference(leakSourceEClass, LEAK_SOURCE__TREE);
		createEReference(leakSourceEClass, LEAK_SOURCE__SHUTDOWN);

		emergencyShutdownEClass = createEClass(EMERGENCY_SHUTDOWN);
		createEAttribute(emergencyShutdownEClass, EMERGENCY_SHUTDOWN__AFTER);
		createEAttribute(emergencyShutdownEClass, EMERGENCY_SHUTDOWN__ISOLATED_INVENTORY);
		createEAttribute(emergencyShutdownEClass, EMERGENCY_SHUTDOWN__FAILS);
		createEAttribute(emergencyShutdownEClass, EMERGENCY_SHUTDOWN__FAILS_WHEN);

		facilityEClass = createEClass(FACILITY);
		createEReference(facilityEClass, FACILITY__RELEASES);

		equipmentEClass = createEClass(EQUIPMENT);
		createEAttribute(equipmentEClass, EQUIPMENT__AT);
		createEReference(equipmentEClass, EQUIPMENT__PARTS);
		createEReference(equipmentEClass, EQUIPMENT__VESSEL);

		routeEClass = createEClass(ROUTE);
		createEAttribute(routeEClass, ROUTE__PATH);
		createEAttribute(routeEClass, ROUTE__TRIPS);
		createEReference(routeEClass, ROUTE__ACCIDENTS);

		releaseEClass = createEClass(RELEASE);
		createEAttribute(releaseEClass, RELEASE__FREQUENCY);
		createEAttribute(releaseEClass, RELEASE__CAUSED_BY);

		partEClass = createEClass(PART);
		createEAttribute(partEClass, PART__NAME);
		createEAttribute(partEClass, PART__ITEM);
		createEAttribute(partEClass, PART__COUNT);
		createEAttribute(partEClass, PART__DIAMETER);
		createEAttribute(partEClass, PART__LENGTH);
		createEAttribute(partEClass, PART__IN_USE);

		accidentEClass = createEClass(ACCIDENT);
		createEAttribute(accidentEClass, ACCIDENT__FREQUENCY);
		createEAttribute(accidentEClass, ACCIDENT__CARS);
		createEAttribute(accidentEClass, ACCIDENT__PUNCTURES);

		failureRateEClass = createEClass(FAILURE_RATE);
		createEAttribute(failureRateEClass, FAILURE_RATE__ITEM);
		createEAttribute(failureRateEClass, FAILURE_RATE__NAME);
		createEAttribute(failureRateEClass, FAILURE_RATE__VALUE);
		createEAttribute(failureRateEClass, FAILURE_RATE__SOURCE);
		createEAttribute(failureRateEClass, FAILURE_RATE__HOLE);
		createEAttribute(failureRateEClass, FAILURE_RATE__BORE_AREA);
		createEAttribute(failureRateEClass, FAILURE_RATE__EMPTIES_IN);
		createEAttribute(failureRateEClass, FAILURE_RATE__INSTANTANEOUS);
		createEAttribute(failureRateEClass, FAILURE_RATE__DIAMETER_ABOVE);
		createEAttribute(failureRateEClass, FAILURE_RATE__DIAMETER_UP_TO);
		createEAttribute(failureRateEClass, FAILURE_RATE__IN_LINE);

		faultEventEClass = createEClass(FAULT_EVENT);
		createEAttribute(faultEventEClass, FAULT_EVENT__GATE);
		createEAttribute(faultEventEClass, FAULT_EVENT__AT_LEAST);
		createEAttribute(faultEventEClass, FAULT_EVENT__PROBABILITY);
		createEAttribute(faultEventEClass, FAULT_EVENT__FREQUENCY);
		createEReference(faultEventEClass, FAULT_EVENT__INPUTS);

		openPsaImportEClass = createEClass(OPEN_PSA_IMPORT);
		createEAttribute(openPsaImportEClass, OPEN_PSA_IMPORT__FILES);
		createEAttribute(openPsaImportEClass, OPEN_PSA_IMPORT__MISSION_TIME);

		bundEClass = createEClass(BUND);
		createEAttribute(bundEClass, BUND__AREA);

		congestedRegionEClass = createEClass(CONGESTED_REGION);
		createEAttribute(congestedRegionEClass, CONGESTED_REGION__AREA);
		createEAttribute(congestedRegionEClass, CONGESTED_REGION__HEIGHT);
		createEAttribute(congestedRegionEClass, CONGESTED_REGION__CONFINEMENT);
		createEAttribute(congestedRegionEClass, CONGESTED_REGION__CONGESTION);
		createEAttribute(congestedRegionEClass, CONGESTED_REGION__BLOCKAGE);

		populationEClass = createEClass(POPULATION);
		createEAttribute(populationEClass, POPULATION__AT);
		createEAttribute(populationEClass, POPULATION__AREA);
		createEReference(populationEClass, POPULATION__PEOPLE);
		createEReference(populationEClass, POPULATION__DENSITY);
		createEReference(populationEClass, POPULATION__INDOORS);

		ignitionSourceEClass = createEClass(IGNITION_SOURCE);
		createEAttribute(ignitionSourceEClass, IGNITION_SOURCE__AT);
		createEAttribute(ignitionSourceEClass, IGNITION_SOURCE__PATH);
		createEAttribute(ignitionSourceEClass, IGNITION_SOURCE__AREA);
		createEReference(ignitionSourceEClass, IGNITION_SOURCE__PRESENT);
		createEReference(ignitionSourceEClass, IGNITION_SOURCE__IN_ONE_MINUTE);

		periodValueEClass = createEClass(PERIOD_VALUE);
		createEReference(periodValueEClass, PERIOD_VALUE__PERIOD);
		createEAttribute(periodValueEClass, PERIOD_VALUE__VALUE);

		receptorEClass = createEClass(RECEPTOR);
		createEAttribute(receptorEClass, RECEPTOR__AT);
		createEAttribute(receptorEClass, RECEPTOR__PRESENT);

		transectEClass = createEClass(TRANSECT);
		createEAttribute(transectEClass, TRANSECT__FROM);
		createEAttribute(transectEClass, TRANSECT__TO);

		backgroundEClass = createEClass(BACKGROUND);
		createEAttribute(backgroundEClass, BACKGROUND__IMAGE);
		createEAttribute(backgroundEClass, BACKGROUND__BOTTOM_LEFT);
		createEAttribute(backgroundEClass, BACKGROUND__BOTTOM_RIGHT);
		createEAttribute(backgroundEClass, BACKGROUND__OPACITY);

		siteOriginEClass = createEClass(SITE_ORIGIN);
		createEAttribute(siteOriginEClass, SITE_ORIGIN__LONGITUDE);
		createEAttribute(siteOriginEClass, SITE_ORIGIN__LATITUDE);

		boundaryEClass = createEClass(BOUNDARY);
		createEAttribute(boundaryEClass, BOUNDARY__AREA);

		vesselEClass = createEClass(VESSEL);
		createEAttribute(vesselEClass, VESSEL__KIND);
		createEAttribute(vesselEClass, VESSEL__DIAMETER);
		createEAttribute(vesselEClass, VESSEL__HEIGHT);
		createEAttribute(vesselEClass, VESSEL__FAILS_AS);
		createEAttribute(vesselEClass, VESSEL__FIREPROOFING);
		createEAttribute(vesselEClass, VESSEL__WATER_SPRAY);
		createEAttribute(vesselEClass, VESSEL__MAGNITUDE);
		createEAttribute(vesselEClass, VESSEL__MITIGATION);

		rateFactorEClass = createEClass(RATE_FACTOR);
		createEAttribute(rateFactorEClass, RATE_FACTOR__ITEM);
		createEAttribute(rateFactorEClass, RATE_FACTOR__NAME);
		createEAttribute(rateFactorEClass, RATE_FACTOR__FACTOR);

		// Create enums
		stabilityEEnum = createEEnum(STABILITY);
		gateEEnum = createEEnum(GATE);
		phaseEEnum = createEEnum(PHASE);
		groundEEnum = createEEnum(GROUND);
		delayedIgnitionEEnum = createEEnum(DELAYED_IGNITION);
		ignitedByEEnum = createEEnum(IGNITED_BY);
		confinementEEnum = createEEnum(CONFINEMENT);
		congestionEEnum = createEEnum(CONGESTION);
		coordinateUnitEEnum = createEEnum(COORDINATE_UNIT);
		vesselKindEEnum = createEEnum(VESSEL_KIND);

		// Create data types
		quantityEDataType = createEDataType(QUANTITY);
		amountEDataType = createEDataType(AMOUNT);
		positionEDataType = createEDataType(POSITION);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents() {
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes
		argumentEClass.getESuperTypes().add(this.getNamedElement());
		substanceDefinitionEClass.getESuperTypes().add(this.getNamedElement());
		substanceDefinitionEClass.getESuperTypes().add(this.getModelUse());
		periodEClass.getESuperTypes().add(this.getNamedElement());
		treeNodeEClass.getESuperTypes().add(this.getNamedElement());
		eventTreeEClass.getESuperTypes().add(this.getTreeNode());
		branchEClass.getESuperTypes().add(this.getTreeNode());
		leakSourceEClass.getESuperTypes().add(this.getConditions());
		facilityEClass.getESuperTypes().add(this.getNamedElement());
		facilityEClass.getESuperTypes().add(this.getLeakSource());
		equipmentEClass.getESuperTypes().add(this.getFacility());
		routeEClass.getESuperTypes().add(this.getFacility());
		releaseEClass.getESuperTypes().add(this.getNamedElement());
		releaseEClass.getESuperTypes().add(this.getLeakSource());
		partEClass.getESuperTypes().add(this.getLeakSource());
		accidentEClass.getESuperTypes().add(this.getNamedElement());
		accidentEClass.getESuperTypes().add(this.getLeakSource());
		faultEventEClass.getESuperTypes().add(this.getNamedElement());
		bundEClass.getESuperTypes().add(this.getNamedElement());
		congestedRegionEClass.getESuperTypes().add(this.getNamedElement());
		populationEClass.getESuperTypes().add(this.getNamedElement());
		ignitionSourceEClass.getESuperTypes().add(this.getNamedElement());
		receptorEClass.getESuperTypes().add(this.getNamedElement());
		transectEClass.getESuperTypes().add(this.getNamedElement());
		boundaryEClass.getESuperTypes().add(this.getNamedElement());

		// Initialize classes, features, and operations; add parameters
		initEClass(studyEClass, Study.class, "Study", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStudy_Format(), ecorePackage.getEInt(), "format", null, 1, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_Name(), ecorePackage.getEString(), "name", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudy_Description(), ecorePackage.getEString(), "description", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Site(), this.getSite(), null, "site", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Settings(), this.getSettings(), null, "settings", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Criteria(), this.getModelUse(), null, "criteria", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Substances(), this.getSubstanceDefinition(), null, "substances", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Weather(), this.getPeriod(), null, "weather", null, 1, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_FailureRates(), this.getFailureRate(), null, "failureRates", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_OpenPsa(), this.getOpenPsaImport(), null, "openPsa", null, 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_FaultTrees(), this.getFaultEvent(), null, "faultTrees", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Trees(), this.getEventTree(), null, "trees", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Equipment(), this.getEquipment(), null, "equipment", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Routes(), this.getRoute(), null, "routes", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Bunds(), this.getBund(), null, "bunds", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_CongestedRegions(), this.getCongestedRegion(), null, "congestedRegions", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Population(), this.getPopulation(), null, "population", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_IgnitionSources(), this.getIgnitionSource(), null, "ignitionSources", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Receptors(), this.getReceptor(), null, "receptors", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Transects(), this.getTransect(), null, "transects", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_Boundaries(), this.getBoundary(), null, "boundaries", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudy_RateFactors(), this.getRateFactor(), null, "rateFactors", null, 0, -1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(namedElementEClass, NamedElement.class, "NamedElement", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getNamedElement_Name(), ecorePackage.getEString(), "name", null, 1, 1, NamedElement.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(siteEClass, Site.class, "Site", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSite_Unit(), this.getCoordinateUnit(), "unit", "m", 0, 1, Site.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSite_Grid(), this.getGrid(), null, "grid", null, 0, 1, Site.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSite_Roughness(), this.getQuantity(), "roughness", "0.1 m", 0, 1, Site.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSite_Ground(), this.getGround(), "ground", "concrete", 0, 1, Site.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSite_WindHeight(), this.getQuantity(), "windHeight", "10 m", 0, 1, Site.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSite_Temperature(), this.getQuantity(), "temperature", "15 C", 0, 1, Site.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSite_Pressure(), this.getQuantity(), "pressure", "1 atm", 0, 1, Site.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSite_Humidity(), this.getQuantity(), "humidity", "70 %", 0, 1, Site.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSite_Background(), this.getBackground(), null, "background", null, 0, 1, Site.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSite_Crs(), ecorePackage.getEString(), "crs", null, 0, 1, Site.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSite_Origin(), this.getSiteOrigin(), null, "origin", null, 0, 1, Site.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(gridEClass, Grid.class, "Grid", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getGrid_From(), this.getPosition(), "from", null, 1, 1, Grid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGrid_To(), this.getPosition(), "to", null, 1, 1, Grid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGrid_Cell(), this.getQuantity(), "cell", null, 1, 1, Grid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(settingsEClass, Settings.class, "Settings", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getSettings_Rules(), this.getModelUse(), null, "rules", null, 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSettings_Source(), this.getModelUse(), null, "source", null, 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSettings_Cloud(), this.getModelUse(), null, "cloud", null, 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSettings_DelayedIgnition(), this.getDelayedIgnition(), "delayedIgnition", "sources", 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSettings_IgnitedBy(), this.getIgnitedBy(), "ignitedBy", "people-outdoors", 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSettings_Resolution(), this.getQuantity(), "resolution", "1", 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSettings_FootprintLethality(), this.getQuantity(), "footprintLethality", "1 %", 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSettings_Escalation(), ecorePackage.getEBoolean(), "escalation", null, 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSettings_EscalationDepth(), ecorePackage.getEInt(), "escalationDepth", "3", 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSettings_EscalationCutOff(), this.getQuantity(), "escalationCutOff", "0.001", 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSettings_EscalationLoads(), this.getModelUse(), null, "escalationLoads", null, 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSettings_RatingLoads(), this.getModelUse(), null, "ratingLoads", null, 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSettings_Damage(), this.getModelUse(), null, "damage", null, 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSettings_Samples(), ecorePackage.getEInt(), "samples", null, 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSettings_Seed(), ecorePackage.getEInt(), "seed", "1", 0, 1, Settings.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(modelUseEClass, ModelUse.class, "ModelUse", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getModelUse_Model(), ecorePackage.getEString(), "model", null, 0, 1, ModelUse.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getModelUse_Arguments(), this.getArgument(), null, "arguments", null, 0, -1, ModelUse.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(argumentEClass, Argument.class, "Argument", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getArgument_Text(), ecorePackage.getEString(), "text", null, 0, 1, Argument.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getArgument_Rows(), this.getArgumentRow(), null, "rows", null, 0, -1, Argument.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(argumentRowEClass, ArgumentRow.class, "ArgumentRow", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getArgumentRow_Arguments(), this.getArgument(), null, "arguments", null, 0, -1, ArgumentRow.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(substanceDefinitionEClass, SubstanceDefinition.class, "SubstanceDefinition", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(periodEClass, Period.class, "Period", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPeriod_Share(), this.getQuantity(), "share", null, 1, 1, Period.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPeriod_Temperature(), this.getQuantity(), "temperature", null, 0, 1, Period.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPeriod_Humidity(), this.getQuantity(), "humidity", null, 0, 1, Period.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPeriod_Classes(), this.getWeatherClass(), null, "classes", null, 1, -1, Period.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(weatherClassEClass, WeatherClass.class, "WeatherClass", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getWeatherClass_Stability(), this.getStability(), "stability", null, 1, 1, WeatherClass.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeatherClass_Speed(), this.getQuantity(), "speed", null, 1, 1, WeatherClass.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeatherClass_From(), this.getQuantity(), "from", null, 1, -1, WeatherClass.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeatherClass_Temperature(), this.getQuantity(), "temperature", null, 0, 1, WeatherClass.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeatherClass_Humidity(), this.getQuantity(), "humidity", null, 0, 1, WeatherClass.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeatherClass_ObukhovLength(), this.getQuantity(), "obukhovLength", null, 0, 1, WeatherClass.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWeatherClass_MixingHeight(), this.getQuantity(), "mixingHeight", null, 0, 1, WeatherClass.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(treeNodeEClass, TreeNode.class, "TreeNode", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTreeNode_Question(), ecorePackage.getEString(), "question", null, 0, 1, TreeNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getTreeNode_Branches(), this.getBranch(), null, "branches", null, 0, -1, TreeNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getTreeNode_Outcomes(), this.getModelUse(), null, "outcomes", null, 0, -1, TreeNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTreeNode_ReadyMade(), ecorePackage.getEString(), "readyMade", null, 0, 1, TreeNode.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(eventTreeEClass, EventTree.class, "EventTree", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(branchEClass, Branch.class, "Branch", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBranch_Probability(), this.getAmount(), "probability", null, 0, 1, Branch.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getBranch_ProbabilityFrom(), this.getModelUse(), null, "probabilityFrom", null, 0, 1, Branch.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBranch_When(), ecorePackage.getEString(), "when", null, 0, 1, Branch.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getBranch_Release(), this.getConditions(), null, "release", null, 0, 1, Branch.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(conditionsEClass, Conditions.class, "Conditions", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getConditions_Substance(), ecorePackage.getEString(), "substance", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_Phase(), this.getPhase(), "phase", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_Temperature(), this.getQuantity(), "temperature", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_Pressure(), this.getQuantity(), "pressure", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_Inventory(), this.getQuantity(), "inventory", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_VesselVolume(), this.getQuantity(), "vesselVolume", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_LiquidHead(), this.getQuantity(), "liquidHead", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_Hole(), this.getQuantity(), "hole", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_Rate(), this.getQuantity(), "rate", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_EmptiesIn(), this.getQuantity(), "emptiesIn", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_Instantaneous(), ecorePackage.getEBoolean(), "instantaneous", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_DischargeCoefficient(), this.getQuantity(), "dischargeCoefficient", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getConditions_Pipe(), this.getPipe(), null, "pipe", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_VapourSpace(), ecorePackage.getEBoolean(), "vapourSpace", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_RateLimit(), this.getQuantity(), "rateLimit", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_Duration(), this.getQuantity(), "duration", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_IsolatedInventory(), this.getQuantity(), "isolatedInventory", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_Height(), this.getQuantity(), "height", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_Orientation(), this.getAmount(), "orientation", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getConditions_Ground(), this.getGround(), "ground", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getConditions_Bund(), this.getBund(), null, "bund", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getConditions_Source(), this.getModelUse(), null, "source", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getConditions_Cloud(), this.getModelUse(), null, "cloud", null, 0, 1, Conditions.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pipeEClass, Pipe.class, "Pipe", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPipe_Diameter(), this.getQuantity(), "diameter", null, 1, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_Length(), this.getQuantity(), "length", "0 m", 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_Roughness(), this.getQuantity(), "roughness", "0.045 mm", 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(leakSourceEClass, LeakSource.class, "LeakSource", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getLeakSource_Tree(), this.getEventTree(), null, "tree", null, 0, 1, LeakSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLeakSource_Shutdown(), this.getEmergencyShutdown(), null, "shutdown", null, 0, 1, LeakSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(emergencyShutdownEClass, EmergencyShutdown.class, "EmergencyShutdown", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getEmergencyShutdown_After(), this.getQuantity(), "after", null, 1, 1, EmergencyShutdown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEmergencyShutdown_IsolatedInventory(), this.getQuantity(), "isolatedInventory", null, 0, 1, EmergencyShutdown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEmergencyShutdown_Fails(), this.getQuantity(), "fails", null, 0, 1, EmergencyShutdown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEmergencyShutdown_FailsWhen(), ecorePackage.getEString(), "failsWhen", null, 0, 1, EmergencyShutdown.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(facilityEClass, Facility.class, "Facility", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getFacility_Releases(), this.getRelease(), null, "releases", null, 0, -1, Facility.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(equipmentEClass, Equipment.class, "Equipment", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getEquipment_At(), this.getPosition(), "at", null, 1, 1, Equipment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getEquipment_Parts(), this.getPart(), null, "parts", null, 0, -1, Equipment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getEquipment_Vessel(), this.getVessel(), null, "vessel", null, 0, 1, Equipment.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(routeEClass, Route.class, "Route", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRoute_Path(), this.getPosition(), "path", null, 1, -1, Route.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRoute_Trips(), this.getQuantity(), "trips", null, 0, 1, Route.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRoute_Accidents(), this.getAccident(), null, "accidents", null, 0, -1, Route.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(releaseEClass, Release.class, "Release", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRelease_Frequency(), this.getQuantity(), "frequency", null, 0, 1, Release.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRelease_CausedBy(), ecorePackage.getEString(), "causedBy", null, 0, 1, Release.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(partEClass, Part.class, "Part", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPart_Name(), ecorePackage.getEString(), "name", null, 0, 1, Part.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPart_Item(), ecorePackage.getEString(), "item", null, 1, 1, Part.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPart_Count(), this.getQuantity(), "count", "1", 0, 1, Part.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPart_Diameter(), this.getQuantity(), "diameter", null, 0, 1, Part.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPart_Length(), this.getQuantity(), "length", null, 0, 1, Part.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPart_InUse(), this.getQuantity(), "inUse", null, 0, 1, Part.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(accidentEClass, Accident.class, "Accident", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAccident_Frequency(), this.getAmount(), "frequency", null, 1, 1, Accident.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAccident_Cars(), this.getAmount(), "cars", "1", 0, 1, Accident.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAccident_Punctures(), ecorePackage.getEString(), "punctures", null, 0, 1, Accident.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(failureRateEClass, FailureRate.class, "FailureRate", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFailureRate_Item(), ecorePackage.getEString(), "item", null, 1, 1, FailureRate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFailureRate_Name(), ecorePackage.getEString(), "name", null, 1, 1, FailureRate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFailureRate_Value(), this.getQuantity(), "value", null, 1, 1, FailureRate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFailureRate_Source(), ecorePackage.getEString(), "source", null, 1, 1, FailureRate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFailureRate_Hole(), this.getAmount(), "hole", null, 0, 1, FailureRate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFailureRate_BoreArea(), this.getQuantity(), "boreArea", null, 0, 1, FailureRate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFailureRate_EmptiesIn(), this.getQuantity(), "emptiesIn", null, 0, 1, FailureRate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFailureRate_Instantaneous(), ecorePackage.getEBoolean(), "instantaneous", null, 0, 1, FailureRate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFailureRate_DiameterAbove(), this.getQuantity(), "diameterAbove", null, 0, 1, FailureRate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFailureRate_DiameterUpTo(), this.getQuantity(), "diameterUpTo", null, 0, 1, FailureRate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFailureRate_InLine(), ecorePackage.getEBoolean(), "inLine", null, 0, 1, FailureRate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(faultEventEClass, FaultEvent.class, "FaultEvent", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFaultEvent_Gate(), this.getGate(), "gate", null, 0, 1, FaultEvent.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFaultEvent_AtLeast(), ecorePackage.getEInt(), "atLeast", null, 0, 1, FaultEvent.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFaultEvent_Probability(), this.getQuantity(), "probability", null, 0, 1, FaultEvent.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFaultEvent_Frequency(), this.getQuantity(), "frequency", null, 0, 1, FaultEvent.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getFaultEvent_Inputs(), this.getFaultEvent(), null, "inputs", null, 0, -1, FaultEvent.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(openPsaImportEClass, OpenPsaImport.class, "OpenPsaImport", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getOpenPsaImport_Files(), ecorePackage.getEString(), "files", null, 1, -1, OpenPsaImport.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getOpenPsaImport_MissionTime(), this.getQuantity(), "missionTime", "8760 h", 0, 1, OpenPsaImport.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(bundEClass, Bund.class, "Bund", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBund_Area(), this.getPosition(), "area", null, 1, -1, Bund.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(congestedRegionEClass, CongestedRegion.class, "CongestedRegion", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCongestedRegion_Area(), this.getPosition(), "area", null, 1, -1, CongestedRegion.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCongestedRegion_Height(), this.getQuantity(), "height", null, 1, 1, CongestedRegion.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCongestedRegion_Confinement(), this.getConfinement(), "confinement", null, 1, 1, CongestedRegion.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCongestedRegion_Congestion(), this.getCongestion(), "congestion", null, 1, 1, CongestedRegion.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCongestedRegion_Blockage(), this.getQuantity(), "blockage", "0", 0, 1, CongestedRegion.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(populationEClass, Population.class, "Population", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPopulation_At(), this.getPosition(), "at", null, 0, 1, Population.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPopulation_Area(), this.getPosition(), "area", null, 0, -1, Population.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPopulation_People(), this.getPeriodValue(), null, "people", null, 0, -1, Population.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPopulation_Density(), this.getPeriodValue(), null, "density", null, 0, -1, Population.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPopulation_Indoors(), this.getPeriodValue(), null, "indoors", null, 0, -1, Population.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(ignitionSourceEClass, IgnitionSource.class, "IgnitionSource", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getIgnitionSource_At(), this.getPosition(), "at", null, 0, 1, IgnitionSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getIgnitionSource_Path(), this.getPosition(), "path", null, 0, -1, IgnitionSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getIgnitionSource_Area(), this.getPosition(), "area", null, 0, -1, IgnitionSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getIgnitionSource_Present(), this.getPeriodValue(), null, "present", null, 0, -1, IgnitionSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getIgnitionSource_InOneMinute(), this.getPeriodValue(), null, "inOneMinute", null, 1, -1, IgnitionSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(periodValueEClass, PeriodValue.class, "PeriodValue", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getPeriodValue_Period(), this.getPeriod(), null, "period", null, 0, 1, PeriodValue.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPeriodValue_Value(), this.getQuantity(), "value", null, 1, 1, PeriodValue.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(receptorEClass, Receptor.class, "Receptor", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getReceptor_At(), this.getPosition(), "at", null, 1, 1, Receptor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReceptor_Present(), this.getQuantity(), "present", "1", 0, 1, Receptor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(transectEClass, Transect.class, "Transect", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTransect_From(), this.getPosition(), "from", null, 1, 1, Transect.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransect_To(), this.getPosition(), "to", null, 1, 1, Transect.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(backgroundEClass, Background.class, "Background", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBackground_Image(), ecorePackage.getEString(), "image", null, 1, 1, Background.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBackground_BottomLeft(), this.getPosition(), "bottomLeft", null, 1, 1, Background.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBackground_BottomRight(), this.getPosition(), "bottomRight", null, 1, 1, Background.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBackground_Opacity(), this.getQuantity(), "opacity", "60 %", 0, 1, Background.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(siteOriginEClass, SiteOrigin.class, "SiteOrigin", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSiteOrigin_Longitude(), this.getQuantity(), "longitude", null, 1, 1, SiteOrigin.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSiteOrigin_Latitude(), this.getQuantity(), "latitude", null, 1, 1, SiteOrigin.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(boundaryEClass, Boundary.class, "Boundary", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBoundary_Area(), this.getPosition(), "area", null, 1, -1, Boundary.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(vesselEClass, Vessel.class, "Vessel", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getVessel_Kind(), this.getVesselKind(), "kind", null, 1, 1, Vessel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVessel_Diameter(), this.getQuantity(), "diameter", null, 1, 1, Vessel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVessel_Height(), this.getQuantity(), "height", null, 1, 1, Vessel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVessel_FailsAs(), ecorePackage.getEString(), "failsAs", null, 0, 1, Vessel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVessel_Fireproofing(), this.getQuantity(), "fireproofing", "0 min", 0, 1, Vessel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVessel_WaterSpray(), this.getQuantity(), "waterSpray", "0", 0, 1, Vessel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVessel_Magnitude(), this.getQuantity(), "magnitude", null, 0, 1, Vessel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVessel_Mitigation(), this.getQuantity(), "mitigation", "0", 0, 1, Vessel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(rateFactorEClass, RateFactor.class, "RateFactor", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRateFactor_Item(), ecorePackage.getEString(), "item", null, 1, 1, RateFactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRateFactor_Name(), ecorePackage.getEString(), "name", null, 0, 1, RateFactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRateFactor_Factor(), this.getQuantity(), "factor", null, 1, 1, RateFactor.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Initialize enums and add enum literals
		initEEnum(stabilityEEnum, Stability.class, "Stability");
		addEEnumLiteral(stabilityEEnum, Stability.A);
		addEEnumLiteral(stabilityEEnum, Stability.B);
		addEEnumLiteral(stabilityEEnum, Stability.C);
		addEEnumLiteral(stabilityEEnum, Stability.D);
		addEEnumLiteral(stabilityEEnum, Stability.E);
		addEEnumLiteral(stabilityEEnum, Stability.F);

		initEEnum(gateEEnum, Gate.class, "Gate");
		addEEnumLiteral(gateEEnum, Gate.OR);
		addEEnumLiteral(gateEEnum, Gate.AND);
		addEEnumLiteral(gateEEnum, Gate.NOT);
		addEEnumLiteral(gateEEnum, Gate.XOR);

		initEEnum(phaseEEnum, Phase.class, "Phase");
		addEEnumLiteral(phaseEEnum, Phase.GAS);
		addEEnumLiteral(phaseEEnum, Phase.LIQUID);

		initEEnum(groundEEnum, Ground.class, "Ground");
		addEEnumLiteral(groundEEnum, Ground.CONCRETE);
		addEEnumLiteral(groundEEnum, Ground.DRY_SOIL);
		addEEnumLiteral(groundEEnum, Ground.WET_SOIL);
		addEEnumLiteral(groundEEnum, Ground.WATER);

		initEEnum(delayedIgnitionEEnum, DelayedIgnition.class, "DelayedIgnition");
		addEEnumLiteral(delayedIgnitionEEnum, DelayedIgnition.SOURCES);
		addEEnumLiteral(delayedIgnitionEEnum, DelayedIgnition.FREE_FIELD);

		initEEnum(ignitedByEEnum, IgnitedBy.class, "IgnitedBy");
		addEEnumLiteral(ignitedByEEnum, IgnitedBy.PEOPLE_OUTDOORS);
		addEEnumLiteral(ignitedByEEnum, IgnitedBy.EVERYONE);
		addEEnumLiteral(ignitedByEEnum, IgnitedBy.NOBODY);

		initEEnum(confinementEEnum, Confinement.class, "Confinement");
		addEEnumLiteral(confinementEEnum, Confinement.TWO_D);
		addEEnumLiteral(confinementEEnum, Confinement.TWO_AND_AHALF_D);
		addEEnumLiteral(confinementEEnum, Confinement.THREE_D);

		initEEnum(congestionEEnum, Congestion.class, "Congestion");
		addEEnumLiteral(congestionEEnum, Congestion.LOW);
		addEEnumLiteral(congestionEEnum, Congestion.MEDIUM);
		addEEnumLiteral(congestionEEnum, Congestion.HIGH);

		initEEnum(coordinateUnitEEnum, CoordinateUnit.class, "CoordinateUnit");
		addEEnumLiteral(coordinateUnitEEnum, CoordinateUnit.METRE);
		addEEnumLiteral(coordinateUnitEEnum, CoordinateUnit.KILOMETRE);
		addEEnumLiteral(coordinateUnitEEnum, CoordinateUnit.FOOT);
		addEEnumLiteral(coordinateUnitEEnum, CoordinateUnit.MILE);

		initEEnum(vesselKindEEnum, VesselKind.class, "VesselKind");
		addEEnumLiteral(vesselKindEEnum, VesselKind.ATMOSPHERIC);
		addEEnumLiteral(vesselKindEEnum, VesselKind.PRESSURISED);
		addEEnumLiteral(vesselKindEEnum, VesselKind.ELONGATED);
		addEEnumLiteral(vesselKindEEnum, VesselKind.SMALL);

		// Initialize data types
		initEDataType(quantityEDataType, Quantity.class, "Quantity", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(amountEDataType, Amount.class, "Amount", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(positionEDataType, Position.class, "Position", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);

		// Create resource
		createResource(eNS_URI);

		// Create annotations
		// http://www.eclipse.org/emf/2002/GenModel
		createGenModelAnnotations();
		// urn:isopleth:study
		createUrnisoplethstudyAnnotations();
	}

	/**
	 * Initializes the annotations for <b>http://www.eclipse.org/emf/2002/GenModel</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createGenModelAnnotations() {
		String source = "http://www.eclipse.org/emf/2002/GenModel";
		addAnnotation
		  (this,
		   source,
		   new String[] {
			   "documentation", "A risk study. The annotation urn:isopleth:study is described in org.isopleth.model.Metadata."
		   });
		addAnnotation
		  (studyEClass,
		   source,
		   new String[] {
			   "documentation", "A quantitative risk analysis of one site or route."
		   });
		addAnnotation
		  (getStudy_Format(),
		   source,
		   new String[] {
			   "documentation", "The version of the file\'s format."
		   });
		addAnnotation
		  (getStudy_Name(),
		   source,
		   new String[] {
			   "documentation", "The title of the study."
		   });
		addAnnotation
		  (getStudy_Description(),
		   source,
		   new String[] {
			   "documentation", "What the study is for."
		   });
		addAnnotation
		  (getStudy_Site(),
		   source,
		   new String[] {
			   "documentation", "The terrain, the air and the map."
		   });
		addAnnotation
		  (getStudy_Settings(),
		   source,
		   new String[] {
			   "documentation", "The rules and default models."
		   });
		addAnnotation
		  (getStudy_Criteria(),
		   source,
		   new String[] {
			   "documentation", "What the risk is judged against."
		   });
		addAnnotation
		  (getStudy_Substances(),
		   source,
		   new String[] {
			   "documentation", "Fluids besides the installed ones."
		   });
		addAnnotation
		  (getStudy_Weather(),
		   source,
		   new String[] {
			   "documentation", "Periods of the year, whose shares sum to 1."
		   });
		addAnnotation
		  (getStudy_FailureRates(),
		   source,
		   new String[] {
			   "documentation", "Rows that extend or override the installed libraries."
		   });
		addAnnotation
		  (getStudy_OpenPsa(),
		   source,
		   new String[] {
			   "documentation", "Fault trees from Open-PSA files."
		   });
		addAnnotation
		  (getStudy_FaultTrees(),
		   source,
		   new String[] {
			   "documentation", "Top gates, and events that several trees share."
		   });
		addAnnotation
		  (getStudy_Trees(),
		   source,
		   new String[] {
			   "documentation", "Event trees, which releases share."
		   });
		addAnnotation
		  (getStudy_Equipment(),
		   source,
		   new String[] {
			   "documentation", "What can leak at a fixed place."
		   });
		addAnnotation
		  (getStudy_Routes(),
		   source,
		   new String[] {
			   "documentation", "What can leak along a line."
		   });
		addAnnotation
		  (getStudy_Bunds(),
		   source,
		   new String[] {
			   "documentation", "Walls that hold spills."
		   });
		addAnnotation
		  (getStudy_CongestedRegions(),
		   source,
		   new String[] {
			   "documentation", "Where obstacles make a cloud explode."
		   });
		addAnnotation
		  (getStudy_Population(),
		   source,
		   new String[] {
			   "documentation", "Who is nearby."
		   });
		addAnnotation
		  (getStudy_IgnitionSources(),
		   source,
		   new String[] {
			   "documentation", "What can ignite a cloud, besides people."
		   });
		addAnnotation
		  (getStudy_Receptors(),
		   source,
		   new String[] {
			   "documentation", "Points whose individual risk is wanted."
		   });
		addAnnotation
		  (getStudy_Transects(),
		   source,
		   new String[] {
			   "documentation", "Lines along which individual risk is wanted."
		   });
		addAnnotation
		  (getStudy_Boundaries(),
		   source,
		   new String[] {
			   "documentation", "Fences and property lines. They change no result."
		   });
		addAnnotation
		  (getStudy_RateFactors(),
		   source,
		   new String[] {
			   "documentation", "Factors on the library\'s rates, which say how uncertain those are."
		   });
		addAnnotation
		  (namedElementEClass,
		   source,
		   new String[] {
			   "documentation", "Something that is known by its name."
		   });
		addAnnotation
		  (getNamedElement_Name(),
		   source,
		   new String[] {
			   "documentation", "Unique among its siblings."
		   });
		addAnnotation
		  (siteEClass,
		   source,
		   new String[] {
			   "documentation", "The terrain, the air and the map."
		   });
		addAnnotation
		  (getSite_Unit(),
		   source,
		   new String[] {
			   "documentation", "The unit of all coordinates."
		   });
		addAnnotation
		  (getSite_Grid(),
		   source,
		   new String[] {
			   "documentation", "Where to map the risk. Without it a grid is chosen."
		   });
		addAnnotation
		  (getSite_Roughness(),
		   source,
		   new String[] {
			   "documentation", "The terrain\'s roughness length."
		   });
		addAnnotation
		  (getSite_Ground(),
		   source,
		   new String[] {
			   "documentation", "What spills land on."
		   });
		addAnnotation
		  (getSite_WindHeight(),
		   source,
		   new String[] {
			   "documentation", "The height at which wind speeds are given."
		   });
		addAnnotation
		  (getSite_Temperature(),
		   source,
		   new String[] {
			   "documentation", "The air\'s temperature."
		   });
		addAnnotation
		  (getSite_Pressure(),
		   source,
		   new String[] {
			   "documentation", "The air\'s absolute pressure."
		   });
		addAnnotation
		  (getSite_Humidity(),
		   source,
		   new String[] {
			   "documentation", "Relative humidity."
		   });
		addAnnotation
		  (getSite_Background(),
		   source,
		   new String[] {
			   "documentation", "A picture to draw the layout over. It changes no result."
		   });
		addAnnotation
		  (getSite_Crs(),
		   source,
		   new String[] {
			   "documentation", "The projected coordinate system of all positions, such as EPSG:27700."
		   });
		addAnnotation
		  (getSite_Origin(),
		   source,
		   new String[] {
			   "documentation", "Where on Earth [0, 0] lies, for a site with coordinates of its own."
		   });
		addAnnotation
		  (gridEClass,
		   source,
		   new String[] {
			   "documentation", "Square cells over a rectangle."
		   });
		addAnnotation
		  (getGrid_From(),
		   source,
		   new String[] {
			   "documentation", "The south-west corner."
		   });
		addAnnotation
		  (getGrid_To(),
		   source,
		   new String[] {
			   "documentation", "The north-east corner."
		   });
		addAnnotation
		  (getGrid_Cell(),
		   source,
		   new String[] {
			   "documentation", "The side of a cell."
		   });
		addAnnotation
		  (settingsEClass,
		   source,
		   new String[] {
			   "documentation", "The rules and default models."
		   });
		addAnnotation
		  (getSettings_Rules(),
		   source,
		   new String[] {
			   "documentation", "The rule set that turns effects into deaths."
		   });
		addAnnotation
		  (getSettings_Source(),
		   source,
		   new String[] {
			   "documentation", "The model of discharge."
		   });
		addAnnotation
		  (getSettings_Cloud(),
		   source,
		   new String[] {
			   "documentation", "The model of dispersion."
		   });
		addAnnotation
		  (getSettings_DelayedIgnition(),
		   source,
		   new String[] {
			   "documentation", "Ignition by the sources, or always and at the largest extent."
		   });
		addAnnotation
		  (getSettings_IgnitedBy(),
		   source,
		   new String[] {
			   "documentation", "Which people can ignite a cloud."
		   });
		addAnnotation
		  (getSettings_Resolution(),
		   source,
		   new String[] {
			   "documentation", "2 halves every cell and time step."
		   });
		addAnnotation
		  (getSettings_FootprintLethality(),
		   source,
		   new String[] {
			   "documentation", "The lethality out to which hazard footprints are drawn."
		   });
		addAnnotation
		  (getSettings_Escalation(),
		   source,
		   new String[] {
			   "documentation", "Whether accidents set off other equipment in the risk."
		   });
		addAnnotation
		  (getSettings_EscalationDepth(),
		   source,
		   new String[] {
			   "documentation", "How many steps a chain is followed beyond its first accident."
		   });
		addAnnotation
		  (getSettings_EscalationCutOff(),
		   source,
		   new String[] {
			   "documentation", "A chain is not followed further once its chance, given its first accident, would fall below this."
		   });
		addAnnotation
		  (getSettings_EscalationLoads(),
		   source,
		   new String[] {
			   "documentation", "The model of what an accident does to other equipment, in the risk."
		   });
		addAnnotation
		  (getSettings_RatingLoads(),
		   source,
		   new String[] {
			   "documentation", "The same, in the domino indices."
		   });
		addAnnotation
		  (getSettings_Damage(),
		   source,
		   new String[] {
			   "documentation", "The model of whether a vessel fails under a load."
		   });
		addAnnotation
		  (getSettings_Samples(),
		   source,
		   new String[] {
			   "documentation", "How many samples to draw of the study\'s distributions."
		   });
		addAnnotation
		  (getSettings_Seed(),
		   source,
		   new String[] {
			   "documentation", "Another seed draws other samples."
		   });
		addAnnotation
		  (modelUseEClass,
		   source,
		   new String[] {
			   "documentation", "A model with its arguments. They are kept as typed, so that a study opens whole without the model\'s plug-in."
		   });
		addAnnotation
		  (getModelUse_Model(),
		   source,
		   new String[] {
			   "documentation", "The model\'s id."
		   });
		addAnnotation
		  (getModelUse_Arguments(),
		   source,
		   new String[] {
			   "documentation", "Every other key."
		   });
		addAnnotation
		  (argumentEClass,
		   source,
		   new String[] {
			   "documentation", "One parameter of a model: a text, or a list of rows."
		   });
		addAnnotation
		  (getArgument_Text(),
		   source,
		   new String[] {
			   "documentation", "The value as typed."
		   });
		addAnnotation
		  (getArgument_Rows(),
		   source,
		   new String[] {
			   "documentation", "The rows of a table."
		   });
		addAnnotation
		  (argumentRowEClass,
		   source,
		   new String[] {
			   "documentation", "One row of a table of arguments."
		   });
		addAnnotation
		  (getArgumentRow_Arguments(),
		   source,
		   new String[] {
			   "documentation", "Every key."
		   });
		addAnnotation
		  (substanceDefinitionEClass,
		   source,
		   new String[] {
			   "documentation", "A fluid that the study defines."
		   });
		addAnnotation
		  (periodEClass,
		   source,
		   new String[] {
			   "documentation", "A part of the year, such as the nights."
		   });
		addAnnotation
		  (getPeriod_Share(),
		   source,
		   new String[] {
			   "documentation", "Its share of the year."
		   });
		addAnnotation
		  (getPeriod_Temperature(),
		   source,
		   new String[] {
			   "documentation", "The air\'s temperature, in place of the site\'s."
		   });
		addAnnotation
		  (getPeriod_Humidity(),
		   source,
		   new String[] {
			   "documentation", "Relative humidity, in place of the site\'s."
		   });
		addAnnotation
		  (getPeriod_Classes(),
		   source,
		   new String[] {
			   "documentation", "Its weather. All their shares of wind sum to 1."
		   });
		addAnnotation
		  (weatherClassEClass,
		   source,
		   new String[] {
			   "documentation", "One stability and wind speed."
		   });
		addAnnotation
		  (getWeatherClass_Stability(),
		   source,
		   new String[] {
			   "documentation", "Pasquill\'s class."
		   });
		addAnnotation
		  (getWeatherClass_Speed(),
		   source,
		   new String[] {
			   "documentation", "The wind speed."
		   });
		addAnnotation
		  (getWeatherClass_From(),
		   source,
		   new String[] {
			   "documentation", "The share of the period in each of equal sectors that the wind blows from, clockwise, the first centred on north."
		   });
		addAnnotation
		  (getWeatherClass_Temperature(),
		   source,
		   new String[] {
			   "documentation", "The air\'s temperature, in place of the period\'s."
		   });
		addAnnotation
		  (getWeatherClass_Humidity(),
		   source,
		   new String[] {
			   "documentation", "Relative humidity, in place of the period\'s."
		   });
		addAnnotation
		  (getWeatherClass_ObukhovLength(),
		   source,
		   new String[] {
			   "documentation", "Takes precedence over the class."
		   });
		addAnnotation
		  (getWeatherClass_MixingHeight(),
		   source,
		   new String[] {
			   "documentation", "The depth of the mixed layer."
		   });
		addAnnotation
		  (treeNodeEClass,
		   source,
		   new String[] {
			   "documentation", "A point in an event tree: a question with branches, or a leaf with any number of outcomes."
		   });
		addAnnotation
		  (getTreeNode_Question(),
		   source,
		   new String[] {
			   "documentation", "What the branches answer."
		   });
		addAnnotation
		  (getTreeNode_Branches(),
		   source,
		   new String[] {
			   "documentation", "The answers."
		   });
		addAnnotation
		  (getTreeNode_Outcomes(),
		   source,
		   new String[] {
			   "documentation", "All of them happen."
		   });
		addAnnotation
		  (getTreeNode_ReadyMade(),
		   source,
		   new String[] {
			   "documentation", "An installed tree that goes on from here, in place of branches or outcomes."
		   });
		addAnnotation
		  (eventTreeEClass,
		   source,
		   new String[] {
			   "documentation", "The root of an event tree."
		   });
		addAnnotation
		  (branchEClass,
		   source,
		   new String[] {
			   "documentation", "One answer to its parent\'s question."
		   });
		addAnnotation
		  (getBranch_Probability(),
		   source,
		   new String[] {
			   "documentation", "Its chance, given its parent. One branch may omit it and take the rest."
		   });
		addAnnotation
		  (getBranch_ProbabilityFrom(),
		   source,
		   new String[] {
			   "documentation", "The model that computes its chance from the release."
		   });
		addAnnotation
		  (getBranch_When(),
		   source,
		   new String[] {
			   "documentation", "The fault-tree event on which it is taken."
		   });
		addAnnotation
		  (getBranch_Release(),
		   source,
		   new String[] {
			   "documentation", "Overrides the release for this subtree."
		   });
		addAnnotation
		  (conditionsEClass,
		   source,
		   new String[] {
			   "documentation", "What leaks and how. Equipment, its release and each branch may give any of these, and the innermost wins."
		   });
		addAnnotation
		  (getConditions_Substance(),
		   source,
		   new String[] {
			   "documentation", "An installed substance, or one of the study\'s."
		   });
		addAnnotation
		  (getConditions_Phase(),
		   source,
		   new String[] {
			   "documentation", "How the fluid is stored."
		   });
		addAnnotation
		  (getConditions_Temperature(),
		   source,
		   new String[] {
			   "documentation", "The fluid\'s temperature."
		   });
		addAnnotation
		  (getConditions_Pressure(),
		   source,
		   new String[] {
			   "documentation", "The fluid\'s pressure, gauge or absolute."
		   });
		addAnnotation
		  (getConditions_Inventory(),
		   source,
		   new String[] {
			   "documentation", "All that can escape, as a mass or a volume."
		   });
		addAnnotation
		  (getConditions_VesselVolume(),
		   source,
		   new String[] {
			   "documentation", "The volume of the vessel."
		   });
		addAnnotation
		  (getConditions_LiquidHead(),
		   source,
		   new String[] {
			   "documentation", "The height of the liquid above the breach."
		   });
		addAnnotation
		  (getConditions_Hole(),
		   source,
		   new String[] {
			   "documentation", "The breach, as the diameter of a hole."
		   });
		addAnnotation
		  (getConditions_Rate(),
		   source,
		   new String[] {
			   "documentation", "The breach, as a steady flow."
		   });
		addAnnotation
		  (getConditions_EmptiesIn(),
		   source,
		   new String[] {
			   "documentation", "The breach, as the time in which the inventory escapes."
		   });
		addAnnotation
		  (getConditions_Instantaneous(),
		   source,
		   new String[] {
			   "documentation", "The breach, as the loss of the whole inventory at once."
		   });
		addAnnotation
		  (getConditions_DischargeCoefficient(),
		   source,
		   new String[] {
			   "documentation", "Of the hole."
		   });
		addAnnotation
		  (getConditions_Pipe(),
		   source,
		   new String[] {
			   "documentation", "What lies between the storage and the hole."
		   });
		addAnnotation
		  (getConditions_VapourSpace(),
		   source,
		   new String[] {
			   "documentation", "Whether the breach is above the liquid."
		   });
		addAnnotation
		  (getConditions_RateLimit(),
		   source,
		   new String[] {
			   "documentation", "The most that a pump or a valve delivers."
		   });
		addAnnotation
		  (getConditions_Duration(),
		   source,
		   new String[] {
			   "documentation", "The time until shutdown."
		   });
		addAnnotation
		  (getConditions_IsolatedInventory(),
		   source,
		   new String[] {
			   "documentation", "What still escapes after shutdown."
		   });
		addAnnotation
		  (getConditions_Height(),
		   source,
		   new String[] {
			   "documentation", "Of the breach above the ground."
		   });
		addAnnotation
		  (getConditions_Orientation(),
		   source,
		   new String[] {
			   "documentation", "The jet\'s direction, or its angle above the horizontal."
		   });
		addAnnotation
		  (getConditions_Ground(),
		   source,
		   new String[] {
			   "documentation", "What a spill lands on, in place of the site\'s."
		   });
		addAnnotation
		  (getConditions_Bund(),
		   source,
		   new String[] {
			   "documentation", "What holds a spill."
		   });
		addAnnotation
		  (getConditions_Source(),
		   source,
		   new String[] {
			   "documentation", "The model of discharge, in place of the study\'s."
		   });
		addAnnotation
		  (getConditions_Cloud(),
		   source,
		   new String[] {
			   "documentation", "The model of dispersion, in place of the study\'s."
		   });
		addAnnotation
		  (pipeEClass,
		   source,
		   new String[] {
			   "documentation", "A straight pipe."
		   });
		addAnnotation
		  (getPipe_Diameter(),
		   source,
		   new String[] {
			   "documentation", "Inside."
		   });
		addAnnotation
		  (getPipe_Length(),
		   source,
		   new String[] {
			   "documentation", "From the storage to the hole."
		   });
		addAnnotation
		  (getPipe_Roughness(),
		   source,
		   new String[] {
			   "documentation", "Of its wall."
		   });
		addAnnotation
		  (leakSourceEClass,
		   source,
		   new String[] {
			   "documentation", "Conditions, with what follows a leak. Equipment or a route gives these for all that it holds."
		   });
		addAnnotation
		  (getLeakSource_Tree(),
		   source,
		   new String[] {
			   "documentation", "What follows."
		   });
		addAnnotation
		  (getLeakSource_Shutdown(),
		   source,
		   new String[] {
			   "documentation", "Runs each leak with and without emergency shutdown."
		   });
		addAnnotation
		  (emergencyShutdownEClass,
		   source,
		   new String[] {
			   "documentation", "What shortens a leak, unless it fails."
		   });
		addAnnotation
		  (getEmergencyShutdown_After(),
		   source,
		   new String[] {
			   "documentation", "The time from the start of the leak until the valves have closed."
		   });
		addAnnotation
		  (getEmergencyShutdown_IsolatedInventory(),
		   source,
		   new String[] {
			   "documentation", "What still escapes after that."
		   });
		addAnnotation
		  (getEmergencyShutdown_Fails(),
		   source,
		   new String[] {
			   "documentation", "The chance that it fails when it is needed."
		   });
		addAnnotation
		  (getEmergencyShutdown_FailsWhen(),
		   source,
		   new String[] {
			   "documentation", "The fault-tree event on which it fails."
		   });
		addAnnotation
		  (facilityEClass,
		   source,
		   new String[] {
			   "documentation", "Something that holds a fluid and can lose it."
		   });
		addAnnotation
		  (getFacility_Releases(),
		   source,
		   new String[] {
			   "documentation", "The ways that it can leak."
		   });
		addAnnotation
		  (equipmentEClass,
		   source,
		   new String[] {
			   "documentation", "A facility at a fixed place."
		   });
		addAnnotation
		  (getEquipment_At(),
		   source,
		   new String[] {
			   "documentation", "Where it stands."
		   });
		addAnnotation
		  (getEquipment_Parts(),
		   source,
		   new String[] {
			   "documentation", "What it is made of. Their failure rates give releases."
		   });
		addAnnotation
		  (getEquipment_Vessel(),
		   source,
		   new String[] {
			   "documentation", "Its body, which other accidents can damage."
		   });
		addAnnotation
		  (routeEClass,
		   source,
		   new String[] {
			   "documentation", "A road, a railway or a pipeline."
		   });
		addAnnotation
		  (getRoute_Path(),
		   source,
		   new String[] {
			   "documentation", "Its corners."
		   });
		addAnnotation
		  (getRoute_Trips(),
		   source,
		   new String[] {
			   "documentation", "Loaded trips. A pipeline has none."
		   });
		addAnnotation
		  (getRoute_Accidents(),
		   source,
		   new String[] {
			   "documentation", "What can befall a trip. Their punctures give releases."
		   });
		addAnnotation
		  (releaseEClass,
		   source,
		   new String[] {
			   "documentation", "One way to leak."
		   });
		addAnnotation
		  (getRelease_Frequency(),
		   source,
		   new String[] {
			   "documentation", "Per time; on a route per length of one trip or, without trips, per length and time."
		   });
		addAnnotation
		  (getRelease_CausedBy(),
		   source,
		   new String[] {
			   "documentation", "The fault-tree event whose frequency it has."
		   });
		addAnnotation
		  (partEClass,
		   source,
		   new String[] {
			   "documentation", "So many of one item of the failure-rate library."
		   });
		addAnnotation
		  (getPart_Name(),
		   source,
		   new String[] {
			   "documentation", "Tells its releases from others of the same size."
		   });
		addAnnotation
		  (getPart_Item(),
		   source,
		   new String[] {
			   "documentation", "Give the name of an item that \'isopleth library rates\' lists."
		   });
		addAnnotation
		  (getPart_Count(),
		   source,
		   new String[] {
			   "documentation", "How many there are."
		   });
		addAnnotation
		  (getPart_Diameter(),
		   source,
		   new String[] {
			   "documentation", "Its bore. For a vessel, that of its largest pipe."
		   });
		addAnnotation
		  (getPart_Length(),
		   source,
		   new String[] {
			   "documentation", "Of each, where the item\'s rates are per length."
		   });
		addAnnotation
		  (getPart_InUse(),
		   source,
		   new String[] {
			   "documentation", "The share of the year for which each holds the fluid."
		   });
		addAnnotation
		  (accidentEClass,
		   source,
		   new String[] {
			   "documentation", "A kind of accident on a route."
		   });
		addAnnotation
		  (getAccident_Frequency(),
		   source,
		   new String[] {
			   "documentation", "Per length of one trip or, without trips, per length and time; or the library item that gives it."
		   });
		addAnnotation
		  (getAccident_Cars(),
		   source,
		   new String[] {
			   "documentation", "How many loaded cars or tanks one accident involves, or the library item that says."
		   });
		addAnnotation
		  (getAccident_Punctures(),
		   source,
		   new String[] {
			   "documentation", "The library item that gives the chance of each breach in one of them."
		   });
		addAnnotation
		  (failureRateEClass,
		   source,
		   new String[] {
			   "documentation", "One row of the failure-rate library. With the item and name of an installed row, it overrides what it gives."
		   });
		addAnnotation
		  (getFailureRate_Item(),
		   source,
		   new String[] {
			   "documentation", "Give the name of what fails, such as pipe."
		   });
		addAnnotation
		  (getFailureRate_Name(),
		   source,
		   new String[] {
			   "documentation", "Give a name that tells the row from the item\'s others, such as rupture."
		   });
		addAnnotation
		  (getFailureRate_Value(),
		   source,
		   new String[] {
			   "documentation", "A rate, the chance of a puncture, or a number of cars."
		   });
		addAnnotation
		  (getFailureRate_Source(),
		   source,
		   new String[] {
			   "documentation", "Say where the figure comes from."
		   });
		addAnnotation
		  (getFailureRate_Hole(),
		   source,
		   new String[] {
			   "documentation", "The breach, as a diameter."
		   });
		addAnnotation
		  (getFailureRate_BoreArea(),
		   source,
		   new String[] {
			   "documentation", "The breach, as a share of the area of the part\'s bore."
		   });
		addAnnotation
		  (getFailureRate_EmptiesIn(),
		   source,
		   new String[] {
			   "documentation", "The breach, as the time in which the inventory escapes."
		   });
		addAnnotation
		  (getFailureRate_Instantaneous(),
		   source,
		   new String[] {
			   "documentation", "The breach, as the loss of the whole inventory at once."
		   });
		addAnnotation
		  (getFailureRate_DiameterAbove(),
		   source,
		   new String[] {
			   "documentation", "It holds for parts that are wider than this."
		   });
		addAnnotation
		  (getFailureRate_DiameterUpTo(),
		   source,
		   new String[] {
			   "documentation", "It holds for parts that are no wider than this."
		   });
		addAnnotation
		  (getFailureRate_InLine(),
		   source,
		   new String[] {
			   "documentation", "Whether it is piping, so that no hole is wider than its bore and shutdown can isolate it."
		   });
		addAnnotation
		  (faultEventEClass,
		   source,
		   new String[] {
			   "documentation", "A gate or an event of a fault tree. With only a name, it stands for one that is defined elsewhere."
		   });
		addAnnotation
		  (getFaultEvent_Gate(),
		   source,
		   new String[] {
			   "documentation", "How its inputs combine."
		   });
		addAnnotation
		  (getFaultEvent_AtLeast(),
		   source,
		   new String[] {
			   "documentation", "As a gate, how many of its inputs must happen."
		   });
		addAnnotation
		  (getFaultEvent_Probability(),
		   source,
		   new String[] {
			   "documentation", "As a basic event, the chance that it holds when it matters."
		   });
		addAnnotation
		  (getFaultEvent_Frequency(),
		   source,
		   new String[] {
			   "documentation", "As an initiating event, how often it happens."
		   });
		addAnnotation
		  (getFaultEvent_Inputs(),
		   source,
		   new String[] {
			   "documentation", "Of the gate."
		   });
		addAnnotation
		  (openPsaImportEClass,
		   source,
		   new String[] {
			   "documentation", "Open-PSA files that together make one model."
		   });
		addAnnotation
		  (getOpenPsaImport_Files(),
		   source,
		   new String[] {
			   "documentation", "List the files, relative to the study\'s folder."
		   });
		addAnnotation
		  (getOpenPsaImport_MissionTime(),
		   source,
		   new String[] {
			   "documentation", "The value of their system-mission-time."
		   });
		addAnnotation
		  (bundEClass,
		   source,
		   new String[] {
			   "documentation", "A wall that holds spills."
		   });
		addAnnotation
		  (getBund_Area(),
		   source,
		   new String[] {
			   "documentation", "Its floor."
		   });
		addAnnotation
		  (congestedRegionEClass,
		   source,
		   new String[] {
			   "documentation", "Obstacles that speed up a flame."
		   });
		addAnnotation
		  (getCongestedRegion_Area(),
		   source,
		   new String[] {
			   "documentation", "What it stands on."
		   });
		addAnnotation
		  (getCongestedRegion_Height(),
		   source,
		   new String[] {
			   "documentation", "Of the obstacles."
		   });
		addAnnotation
		  (getCongestedRegion_Confinement(),
		   source,
		   new String[] {
			   "documentation", "The directions in which a flame can expand."
		   });
		addAnnotation
		  (getCongestedRegion_Congestion(),
		   source,
		   new String[] {
			   "documentation", "How densely the obstacles stand."
		   });
		addAnnotation
		  (getCongestedRegion_Blockage(),
		   source,
		   new String[] {
			   "documentation", "The share of its volume that they fill."
		   });
		addAnnotation
		  (populationEClass,
		   source,
		   new String[] {
			   "documentation", "People at a point or over an area."
		   });
		addAnnotation
		  (getPopulation_At(),
		   source,
		   new String[] {
			   "documentation", "Where they stand."
		   });
		addAnnotation
		  (getPopulation_Area(),
		   source,
		   new String[] {
			   "documentation", "What they are spread over."
		   });
		addAnnotation
		  (getPopulation_People(),
		   source,
		   new String[] {
			   "documentation", "How many there are. One value, or a map by period."
		   });
		addAnnotation
		  (getPopulation_Density(),
		   source,
		   new String[] {
			   "documentation", "How many to an area. One value, or a map by period."
		   });
		addAnnotation
		  (getPopulation_Indoors(),
		   source,
		   new String[] {
			   "documentation", "The share of them indoors. One value, or a map by period."
		   });
		addAnnotation
		  (ignitionSourceEClass,
		   source,
		   new String[] {
			   "documentation", "A point, a line or an area that can ignite a cloud."
		   });
		addAnnotation
		  (getIgnitionSource_At(),
		   source,
		   new String[] {
			   "documentation", "As a point."
		   });
		addAnnotation
		  (getIgnitionSource_Path(),
		   source,
		   new String[] {
			   "documentation", "As a line."
		   });
		addAnnotation
		  (getIgnitionSource_Area(),
		   source,
		   new String[] {
			   "documentation", "As an area."
		   });
		addAnnotation
		  (getIgnitionSource_Present(),
		   source,
		   new String[] {
			   "documentation", "The share of time that it is there. One value, or a map by period."
		   });
		addAnnotation
		  (getIgnitionSource_InOneMinute(),
		   source,
		   new String[] {
			   "documentation", "The chance that it ignites a cloud which covers all of it for a minute. One value, or a map by period."
		   });
		addAnnotation
		  (periodValueEClass,
		   source,
		   new String[] {
			   "documentation", "A figure for one period, or for all."
		   });
		addAnnotation
		  (getPeriodValue_Period(),
		   source,
		   new String[] {
			   "documentation", "Unset if it holds for all."
		   });
		addAnnotation
		  (getPeriodValue_Value(),
		   source,
		   new String[] {
			   "documentation", "In the unit of the feature that holds it."
		   });
		addAnnotation
		  (receptorEClass,
		   source,
		   new String[] {
			   "documentation", "A point whose individual risk is wanted."
		   });
		addAnnotation
		  (getReceptor_At(),
		   source,
		   new String[] {
			   "documentation", "Where it is."
		   });
		addAnnotation
		  (getReceptor_Present(),
		   source,
		   new String[] {
			   "documentation", "The share of time that the person is there."
		   });
		addAnnotation
		  (transectEClass,
		   source,
		   new String[] {
			   "documentation", "A straight line along which individual risk is wanted."
		   });
		addAnnotation
		  (getTransect_From(),
		   source,
		   new String[] {
			   "documentation", "Its start."
		   });
		addAnnotation
		  (getTransect_To(),
		   source,
		   new String[] {
			   "documentation", "Its end."
		   });
		addAnnotation
		  (backgroundEClass,
		   source,
		   new String[] {
			   "documentation", "A plan or an aerial photograph. Its two lower corners give its place, scale and rotation."
		   });
		addAnnotation
		  (getBackground_Image(),
		   source,
		   new String[] {
			   "documentation", "A PNG, JPEG, GIF or BMP file, relative to the study\'s folder."
		   });
		addAnnotation
		  (getBackground_BottomLeft(),
		   source,
		   new String[] {
			   "documentation", "Where the picture\'s bottom left corner lies."
		   });
		addAnnotation
		  (getBackground_BottomRight(),
		   source,
		   new String[] {
			   "documentation", "Where the picture\'s bottom right corner lies."
		   });
		addAnnotation
		  (getBackground_Opacity(),
		   source,
		   new String[] {
			   "documentation", "How strongly it is drawn."
		   });
		addAnnotation
		  (siteOriginEClass,
		   source,
		   new String[] {
			   "documentation", "A place in WGS 84. North on the site is true north there."
		   });
		addAnnotation
		  (getSiteOrigin_Longitude(),
		   source,
		   new String[] {
			   "documentation", "East of Greenwich."
		   });
		addAnnotation
		  (getSiteOrigin_Latitude(),
		   source,
		   new String[] {
			   "documentation", "North of the equator."
		   });
		addAnnotation
		  (boundaryEClass,
		   source,
		   new String[] {
			   "documentation", "A fence or property line. It changes no result."
		   });
		addAnnotation
		  (getBoundary_Area(),
		   source,
		   new String[] {
			   "documentation", "The land within it."
		   });
		addAnnotation
		  (vesselEClass,
		   source,
		   new String[] {
			   "documentation", "The body of a piece of equipment, as an upright cylinder, and what protects it."
		   });
		addAnnotation
		  (getVessel_Kind(),
		   source,
		   new String[] {
			   "documentation", "How it stands up to heat and blast."
		   });
		addAnnotation
		  (getVessel_Diameter(),
		   source,
		   new String[] {
			   "documentation", "Of the circle that it takes up on the ground."
		   });
		addAnnotation
		  (getVessel_Height(),
		   source,
		   new String[] {
			   "documentation", "Of its top."
		   });
		addAnnotation
		  (getVessel_FailsAs(),
		   source,
		   new String[] {
			   "documentation", "The name of the release that follows when another accident damages it."
		   });
		addAnnotation
		  (getVessel_Fireproofing(),
		   source,
		   new String[] {
			   "documentation", "The time that its fireproofing adds before it fails in a fire."
		   });
		addAnnotation
		  (getVessel_WaterSpray(),
		   source,
		   new String[] {
			   "documentation", "The chance that a water spray cools it in a fire."
		   });
		addAnnotation
		  (getVessel_Magnitude(),
		   source,
		   new String[] {
			   "documentation", "How grave its failure is, in the domino indices."
		   });
		addAnnotation
		  (getVessel_Mitigation(),
		   source,
		   new String[] {
			   "documentation", "The share of the effects of its failure that is prevented, in the domino indices."
		   });
		addAnnotation
		  (rateFactorEClass,
		   source,
		   new String[] {
			   "documentation", "A factor on the rates of one library item, wherever they are used. A distribution is drawn once for all of them."
		   });
		addAnnotation
		  (getRateFactor_Item(),
		   source,
		   new String[] {
			   "documentation", "Give the name of what fails, such as pipe."
		   });
		addAnnotation
		  (getRateFactor_Name(),
		   source,
		   new String[] {
			   "documentation", "One row of the item, such as rupture."
		   });
		addAnnotation
		  (getRateFactor_Factor(),
		   source,
		   new String[] {
			   "documentation", "What the rates are multiplied by, such as {distribution: lognormal, mean: 1, error-factor: 3}."
		   });
		addAnnotation
		  (stabilityEEnum,
		   source,
		   new String[] {
			   "documentation", "Pasquill\'s classes, from very unstable to stable."
		   });
		addAnnotation
		  (gateEEnum,
		   source,
		   new String[] {
			   "documentation", "How the inputs of a fault-tree gate combine."
		   });
		addAnnotation
		  (phaseEEnum,
		   source,
		   new String[] {
			   "documentation", "The state in which a fluid is stored."
		   });
		addAnnotation
		  (groundEEnum,
		   source,
		   new String[] {
			   "documentation", "What a spill lands on."
		   });
		addAnnotation
		  (delayedIgnitionEEnum,
		   source,
		   new String[] {
			   "documentation", "What decides whether and when a cloud ignites."
		   });
		addAnnotation
		  (ignitedByEEnum,
		   source,
		   new String[] {
			   "documentation", "Which people can ignite a cloud."
		   });
		addAnnotation
		  (confinementEEnum,
		   source,
		   new String[] {
			   "documentation", "The directions in which a flame can expand."
		   });
		addAnnotation
		  (congestionEEnum,
		   source,
		   new String[] {
			   "documentation", "How densely obstacles stand."
		   });
		addAnnotation
		  (coordinateUnitEEnum,
		   source,
		   new String[] {
			   "documentation", "The unit of all coordinates."
		   });
		addAnnotation
		  (vesselKindEEnum,
		   source,
		   new String[] {
			   "documentation", "How a vessel stands up to heat and blast."
		   });
		addAnnotation
		  (quantityEDataType,
		   source,
		   new String[] {
			   "documentation", "A number with its unit, as typed.",
			   "create", "return it == null ? null : Quantity.parseUncertain(it);",
			   "convert", "return it == null ? null : it.text();"
		   });
		addAnnotation
		  (amountEDataType,
		   source,
		   new String[] {
			   "documentation", "A quantity, or a word that stands for one.",
			   "create", "return it == null ? null : Amount.parse(it);",
			   "convert", "return it == null ? null : it.text();"
		   });
		addAnnotation
		  (positionEDataType,
		   source,
		   new String[] {
			   "documentation", "East and north, in the site\'s unit.",
			   "create", "return it == null ? null : Position.parse(it);",
			   "convert", "return it == null ? null : it.text();"
		   });
	}

	/**
	 * Initializes the annotations for <b>urn:isopleth:study</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createUrnisoplethstudyAnnotations() {
		String source = "urn:isopleth:study";
		addAnnotation
		  (getStudy_Format(),
		   source,
		   new String[] {
			   "group", "file"
		   });
		addAnnotation
		  (getStudy_Description(),
		   source,
		   new String[] {
			   "prose", "true"
		   });
		addAnnotation
		  (namedElementEClass,
		   source,
		   new String[] {
			   "identity", "name"
		   });
		addAnnotation
		  (getSite_Roughness(),
		   source,
		   new String[] {
			   "unit", "m",
			   "above", "0 m",
			   "max", "3 m"
		   });
		addAnnotation
		  (getSite_WindHeight(),
		   source,
		   new String[] {
			   "unit", "m",
			   "min", "0.5 m",
			   "max", "200 m"
		   });
		addAnnotation
		  (getSite_Temperature(),
		   source,
		   new String[] {
			   "unit", "K",
			   "min", "-80 C",
			   "max", "60 C"
		   });
		addAnnotation
		  (getSite_Pressure(),
		   source,
		   new String[] {
			   "unit", "Pa",
			   "min", "50 kPa",
			   "max", "110 kPa"
		   });
		addAnnotation
		  (getSite_Humidity(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "0",
			   "max", "1"
		   });
		addAnnotation
		  (getGrid_Cell(),
		   source,
		   new String[] {
			   "unit", "m",
			   "above", "0 m",
			   "certain", "it is a choice, not a fact about the site"
		   });
		addAnnotation
		  (getSettings_Rules(),
		   source,
		   new String[] {
			   "fallback", "purple-book"
		   });
		addAnnotation
		  (getSettings_Source(),
		   source,
		   new String[] {
			   "fallback", "discharge"
		   });
		addAnnotation
		  (getSettings_Cloud(),
		   source,
		   new String[] {
			   "fallback", "integral-dispersion"
		   });
		addAnnotation
		  (getSettings_Resolution(),
		   source,
		   new String[] {
			   "unit", "1",
			   "min", "0.25",
			   "max", "8",
			   "certain", "it is a choice, not a fact about the site"
		   });
		addAnnotation
		  (getSettings_FootprintLethality(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "above", "0",
			   "max", "1",
			   "certain", "it is a choice, not a fact about the site"
		   });
		addAnnotation
		  (getSettings_Escalation(),
		   source,
		   new String[] {
			   "group", "Escalation"
		   });
		addAnnotation
		  (getSettings_EscalationDepth(),
		   source,
		   new String[] {
			   "group", "Escalation"
		   });
		addAnnotation
		  (getSettings_EscalationCutOff(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "1e-6",
			   "max", "1",
			   "group", "Escalation",
			   "certain", "it is a choice, not a fact about the site"
		   });
		addAnnotation
		  (getSettings_EscalationLoads(),
		   source,
		   new String[] {
			   "fallback", "consequence-loads",
			   "group", "Escalation"
		   });
		addAnnotation
		  (getSettings_RatingLoads(),
		   source,
		   new String[] {
			   "fallback", "screening-loads",
			   "group", "Escalation"
		   });
		addAnnotation
		  (getSettings_Damage(),
		   source,
		   new String[] {
			   "fallback", "vessel-probits",
			   "group", "Escalation"
		   });
		addAnnotation
		  (getSettings_Samples(),
		   source,
		   new String[] {
			   "group", "Uncertainty",
			   "unset", "1000, or 100 if each needs a run of its own"
		   });
		addAnnotation
		  (getSettings_Seed(),
		   source,
		   new String[] {
			   "group", "Uncertainty"
		   });
		addAnnotation
		  (modelUseEClass,
		   source,
		   new String[] {
			   "identity", "model",
			   "shorthand", "model"
		   });
		addAnnotation
		  (getModelUse_Arguments(),
		   source,
		   new String[] {
			   "rest", "true"
		   });
		addAnnotation
		  (getArgumentRow_Arguments(),
		   source,
		   new String[] {
			   "rest", "true"
		   });
		addAnnotation
		  (substanceDefinitionEClass,
		   source,
		   new String[] {
			   "fallback", "custom-substance"
		   });
		addAnnotation
		  (getPeriod_Share(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "0",
			   "max", "1",
			   "certain", "the weather is a distribution already"
		   });
		addAnnotation
		  (getPeriod_Temperature(),
		   source,
		   new String[] {
			   "unit", "K",
			   "min", "-80 C",
			   "max", "60 C",
			   "group", "air"
		   });
		addAnnotation
		  (getPeriod_Humidity(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "0",
			   "max", "1",
			   "group", "air"
		   });
		addAnnotation
		  (weatherClassEClass,
		   source,
		   new String[] {
			   "identity", "stability speed"
		   });
		addAnnotation
		  (getWeatherClass_Speed(),
		   source,
		   new String[] {
			   "unit", "m/s",
			   "above", "0 m/s",
			   "max", "60 m/s",
			   "certain", "the weather is a distribution already"
		   });
		addAnnotation
		  (getWeatherClass_From(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "0",
			   "max", "1",
			   "certain", "the weather is a distribution already"
		   });
		addAnnotation
		  (getWeatherClass_Temperature(),
		   source,
		   new String[] {
			   "unit", "K",
			   "min", "-80 C",
			   "max", "60 C",
			   "group", "air"
		   });
		addAnnotation
		  (getWeatherClass_Humidity(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "0",
			   "max", "1",
			   "group", "air"
		   });
		addAnnotation
		  (getWeatherClass_ObukhovLength(),
		   source,
		   new String[] {
			   "unit", "m",
			   "group", "air"
		   });
		addAnnotation
		  (getWeatherClass_MixingHeight(),
		   source,
		   new String[] {
			   "unit", "m",
			   "min", "10 m",
			   "group", "air"
		   });
		addAnnotation
		  (getTreeNode_ReadyMade(),
		   source,
		   new String[] {
			   "refers", "ready-made tree"
		   });
		addAnnotation
		  (getBranch_Probability(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "words", "cloud-ignition",
			   "min", "0",
			   "max", "1",
			   "unset", "the rest, or computed"
		   });
		addAnnotation
		  (getBranch_ProbabilityFrom(),
		   source,
		   new String[] {
			   "group", "computed probability"
		   });
		addAnnotation
		  (getBranch_When(),
		   source,
		   new String[] {
			   "group", "computed probability",
			   "refers", "fault event"
		   });
		addAnnotation
		  (getConditions_Substance(),
		   source,
		   new String[] {
			   "group", "fluid",
			   "refers", "substance"
		   });
		addAnnotation
		  (getConditions_Phase(),
		   source,
		   new String[] {
			   "group", "fluid"
		   });
		addAnnotation
		  (getConditions_Temperature(),
		   source,
		   new String[] {
			   "unit", "K",
			   "above", "0 K",
			   "max", "2000 K",
			   "group", "fluid"
		   });
		addAnnotation
		  (getConditions_Pressure(),
		   source,
		   new String[] {
			   "unit", "Pa stated",
			   "max", "1000 MPa",
			   "group", "fluid"
		   });
		addAnnotation
		  (getConditions_Inventory(),
		   source,
		   new String[] {
			   "unit", "kg|m3",
			   "above", "0",
			   "group", "fluid"
		   });
		addAnnotation
		  (getConditions_VesselVolume(),
		   source,
		   new String[] {
			   "unit", "m3",
			   "above", "0 m3",
			   "group", "fluid"
		   });
		addAnnotation
		  (getConditions_LiquidHead(),
		   source,
		   new String[] {
			   "unit", "m",
			   "min", "0 m",
			   "group", "fluid",
			   "fallback", "0 m"
		   });
		addAnnotation
		  (getConditions_Hole(),
		   source,
		   new String[] {
			   "unit", "m",
			   "above", "0 m",
			   "group", "breach"
		   });
		addAnnotation
		  (getConditions_Rate(),
		   source,
		   new String[] {
			   "unit", "kg/s",
			   "above", "0 kg/s",
			   "group", "breach"
		   });
		addAnnotation
		  (getConditions_EmptiesIn(),
		   source,
		   new String[] {
			   "unit", "s",
			   "above", "0 s",
			   "group", "breach"
		   });
		addAnnotation
		  (getConditions_Instantaneous(),
		   source,
		   new String[] {
			   "group", "breach"
		   });
		addAnnotation
		  (getConditions_DischargeCoefficient(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "above", "0",
			   "max", "1",
			   "group", "outflow",
			   "unset", "the source model\'s"
		   });
		addAnnotation
		  (getConditions_VapourSpace(),
		   source,
		   new String[] {
			   "group", "outflow",
			   "fallback", "false"
		   });
		addAnnotation
		  (getConditions_RateLimit(),
		   source,
		   new String[] {
			   "unit", "kg/s",
			   "above", "0 kg/s",
			   "group", "outflow",
			   "unset", "no limit"
		   });
		addAnnotation
		  (getConditions_Duration(),
		   source,
		   new String[] {
			   "unit", "s",
			   "above", "0 s",
			   "group", "outflow"
		   });
		addAnnotation
		  (getConditions_IsolatedInventory(),
		   source,
		   new String[] {
			   "unit", "kg|m3",
			   "min", "0",
			   "group", "outflow"
		   });
		addAnnotation
		  (getConditions_Height(),
		   source,
		   new String[] {
			   "unit", "m",
			   "min", "0 m",
			   "max", "500 m",
			   "group", "outflow",
			   "fallback", "1 m"
		   });
		addAnnotation
		  (getConditions_Orientation(),
		   source,
		   new String[] {
			   "unit", "rad",
			   "words", "horizontal vertical downward",
			   "min", "-90 deg",
			   "max", "90 deg",
			   "group", "outflow",
			   "fallback", "horizontal"
		   });
		addAnnotation
		  (getConditions_Ground(),
		   source,
		   new String[] {
			   "group", "spill"
		   });
		addAnnotation
		  (getConditions_Bund(),
		   source,
		   new String[] {
			   "group", "spill"
		   });
		addAnnotation
		  (getConditions_Source(),
		   source,
		   new String[] {
			   "group", "models"
		   });
		addAnnotation
		  (getConditions_Cloud(),
		   source,
		   new String[] {
			   "group", "models"
		   });
		addAnnotation
		  (getPipe_Diameter(),
		   source,
		   new String[] {
			   "unit", "m",
			   "above", "0 m"
		   });
		addAnnotation
		  (getPipe_Length(),
		   source,
		   new String[] {
			   "unit", "m",
			   "min", "0 m"
		   });
		addAnnotation
		  (getPipe_Roughness(),
		   source,
		   new String[] {
			   "unit", "m",
			   "min", "0 m"
		   });
		addAnnotation
		  (getLeakSource_Tree(),
		   source,
		   new String[] {
			   "hint", "To use a ready-made tree, list it under \'trees\' as {name: NAME, ready-made: NAME}"
		   });
		addAnnotation
		  (getEmergencyShutdown_After(),
		   source,
		   new String[] {
			   "unit", "s",
			   "above", "0 s"
		   });
		addAnnotation
		  (getEmergencyShutdown_IsolatedInventory(),
		   source,
		   new String[] {
			   "unit", "kg|m3",
			   "min", "0"
		   });
		addAnnotation
		  (getEmergencyShutdown_Fails(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "0",
			   "max", "1"
		   });
		addAnnotation
		  (getEmergencyShutdown_FailsWhen(),
		   source,
		   new String[] {
			   "refers", "fault event"
		   });
		addAnnotation
		  (getEquipment_Vessel(),
		   source,
		   new String[] {
			   "group", "Escalation"
		   });
		addAnnotation
		  (getRoute_Path(),
		   source,
		   new String[] {
			   "shape", "line"
		   });
		addAnnotation
		  (getRoute_Trips(),
		   source,
		   new String[] {
			   "unit", "/s",
			   "min", "0 /yr",
			   "unset", "none: a pipeline"
		   });
		addAnnotation
		  (getRelease_Frequency(),
		   source,
		   new String[] {
			   "unit", "/s|/m|/m/s",
			   "min", "0"
		   });
		addAnnotation
		  (getRelease_CausedBy(),
		   source,
		   new String[] {
			   "refers", "fault event"
		   });
		addAnnotation
		  (partEClass,
		   source,
		   new String[] {
			   "identity", "name item"
		   });
		addAnnotation
		  (getPart_Item(),
		   source,
		   new String[] {
			   "refers", "part"
		   });
		addAnnotation
		  (getPart_Count(),
		   source,
		   new String[] {
			   "unit", "1",
			   "min", "0",
			   "max", "1e9"
		   });
		addAnnotation
		  (getPart_Diameter(),
		   source,
		   new String[] {
			   "unit", "m",
			   "min", "0.1 mm",
			   "max", "10 m"
		   });
		addAnnotation
		  (getPart_Length(),
		   source,
		   new String[] {
			   "unit", "m",
			   "min", "0 m"
		   });
		addAnnotation
		  (getPart_InUse(),
		   source,
		   new String[] {
			   "unit", "time share",
			   "min", "0",
			   "max", "8760 h/yr"
		   });
		addAnnotation
		  (getAccident_Frequency(),
		   source,
		   new String[] {
			   "unit", "/m|/m/s",
			   "min", "0",
			   "names", "a library item",
			   "refers", "accident rate"
		   });
		addAnnotation
		  (getAccident_Cars(),
		   source,
		   new String[] {
			   "unit", "1",
			   "min", "0",
			   "max", "1000",
			   "names", "a library item",
			   "refers", "cars"
		   });
		addAnnotation
		  (getAccident_Punctures(),
		   source,
		   new String[] {
			   "refers", "punctures"
		   });
		addAnnotation
		  (failureRateEClass,
		   source,
		   new String[] {
			   "identity", "item name"
		   });
		addAnnotation
		  (getFailureRate_Item(),
		   source,
		   new String[] {
			   "refers", "library item"
		   });
		addAnnotation
		  (getFailureRate_Value(),
		   source,
		   new String[] {
			   "unit", "/s|/m/s|/m|fraction",
			   "min", "0"
		   });
		addAnnotation
		  (getFailureRate_Hole(),
		   source,
		   new String[] {
			   "unit", "m",
			   "words", "full-bore",
			   "above", "0 m",
			   "group", "breach"
		   });
		addAnnotation
		  (getFailureRate_BoreArea(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "above", "0",
			   "max", "1",
			   "group", "breach"
		   });
		addAnnotation
		  (getFailureRate_EmptiesIn(),
		   source,
		   new String[] {
			   "unit", "s",
			   "above", "0 s",
			   "group", "breach"
		   });
		addAnnotation
		  (getFailureRate_Instantaneous(),
		   source,
		   new String[] {
			   "group", "breach"
		   });
		addAnnotation
		  (getFailureRate_DiameterAbove(),
		   source,
		   new String[] {
			   "unit", "m",
			   "min", "0 m",
			   "group", "where it holds",
			   "certain", "it only says where the row holds"
		   });
		addAnnotation
		  (getFailureRate_DiameterUpTo(),
		   source,
		   new String[] {
			   "unit", "m",
			   "above", "0 m",
			   "group", "where it holds",
			   "certain", "it only says where the row holds"
		   });
		addAnnotation
		  (getFailureRate_InLine(),
		   source,
		   new String[] {
			   "group", "where it holds"
		   });
		addAnnotation
		  (faultEventEClass,
		   source,
		   new String[] {
			   "shorthand", "name"
		   });
		addAnnotation
		  (getFaultEvent_Probability(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "0",
			   "max", "1"
		   });
		addAnnotation
		  (getFaultEvent_Frequency(),
		   source,
		   new String[] {
			   "unit", "/s|/m|/m/s",
			   "min", "0"
		   });
		addAnnotation
		  (getOpenPsaImport_MissionTime(),
		   source,
		   new String[] {
			   "unit", "s",
			   "min", "0 s"
		   });
		addAnnotation
		  (getBund_Area(),
		   source,
		   new String[] {
			   "shape", "polygon"
		   });
		addAnnotation
		  (getCongestedRegion_Area(),
		   source,
		   new String[] {
			   "shape", "polygon"
		   });
		addAnnotation
		  (getCongestedRegion_Height(),
		   source,
		   new String[] {
			   "unit", "m",
			   "above", "0 m"
		   });
		addAnnotation
		  (getCongestedRegion_Blockage(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "0",
			   "max", "0.95"
		   });
		addAnnotation
		  (getPopulation_Area(),
		   source,
		   new String[] {
			   "shape", "polygon"
		   });
		addAnnotation
		  (getPopulation_People(),
		   source,
		   new String[] {
			   "unit", "1",
			   "min", "0",
			   "max", "1e9"
		   });
		addAnnotation
		  (getPopulation_Density(),
		   source,
		   new String[] {
			   "unit", "/m2",
			   "min", "0 /km2",
			   "max", "20 /m2"
		   });
		addAnnotation
		  (getPopulation_Indoors(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "fallback", "90 %",
			   "min", "0",
			   "max", "1"
		   });
		addAnnotation
		  (getIgnitionSource_Path(),
		   source,
		   new String[] {
			   "shape", "line"
		   });
		addAnnotation
		  (getIgnitionSource_Area(),
		   source,
		   new String[] {
			   "shape", "polygon"
		   });
		addAnnotation
		  (getIgnitionSource_Present(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "fallback", "1",
			   "min", "0",
			   "max", "1"
		   });
		addAnnotation
		  (getIgnitionSource_InOneMinute(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "0",
			   "max", "1"
		   });
		addAnnotation
		  (periodValueEClass,
		   source,
		   new String[] {
			   "identity", "period"
		   });
		addAnnotation
		  (getReceptor_Present(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "0",
			   "max", "1"
		   });
		addAnnotation
		  (getBackground_Opacity(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "0",
			   "max", "1",
			   "certain", "it is a choice, not a fact about the site"
		   });
		addAnnotation
		  (getSiteOrigin_Longitude(),
		   source,
		   new String[] {
			   "unit", "rad",
			   "min", "-180 deg",
			   "max", "180 deg",
			   "certain", "it only places the site"
		   });
		addAnnotation
		  (getSiteOrigin_Latitude(),
		   source,
		   new String[] {
			   "unit", "rad",
			   "min", "-85 deg",
			   "max", "85 deg",
			   "certain", "it only places the site"
		   });
		addAnnotation
		  (getBoundary_Area(),
		   source,
		   new String[] {
			   "shape", "polygon"
		   });
		addAnnotation
		  (getVessel_Diameter(),
		   source,
		   new String[] {
			   "unit", "m",
			   "above", "0 m"
		   });
		addAnnotation
		  (getVessel_Height(),
		   source,
		   new String[] {
			   "unit", "m",
			   "above", "0 m"
		   });
		addAnnotation
		  (getVessel_FailsAs(),
		   source,
		   new String[] {
			   "unset", "its instantaneous release"
		   });
		addAnnotation
		  (getVessel_Fireproofing(),
		   source,
		   new String[] {
			   "unit", "s",
			   "min", "0 s"
		   });
		addAnnotation
		  (getVessel_WaterSpray(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "0",
			   "max", "1"
		   });
		addAnnotation
		  (getVessel_Magnitude(),
		   source,
		   new String[] {
			   "unit", "1",
			   "min", "0",
			   "unset", "from its contents",
			   "certain", "it only weights the domino indices"
		   });
		addAnnotation
		  (getVessel_Mitigation(),
		   source,
		   new String[] {
			   "unit", "fraction",
			   "min", "0",
			   "max", "1",
			   "certain", "it only weights the domino indices"
		   });
		addAnnotation
		  (rateFactorEClass,
		   source,
		   new String[] {
			   "identity", "item name"
		   });
		addAnnotation
		  (getRateFactor_Item(),
		   source,
		   new String[] {
			   "refers", "library item"
		   });
		addAnnotation
		  (getRateFactor_Name(),
		   source,
		   new String[] {
			   "unset", "all its rows"
		   });
		addAnnotation
		  (getRateFactor_Factor(),
		   source,
		   new String[] {
			   "unit", "1",
			   "min", "0"
		   });
	}

} //StudyPackageImpl
