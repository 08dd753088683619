/**
 */
package org.isopleth.model.internal.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.isopleth.model.Boundary;
import org.isopleth.model.Bund;
import org.isopleth.model.CongestedRegion;
import org.isopleth.model.Equipment;
import org.isopleth.model.EventTree;
import org.isopleth.model.FailureRate;
import org.isopleth.model.FaultEvent;
import org.isopleth.model.IgnitionSource;
import org.isopleth.model.ModelUse;
import org.isopleth.model.OpenPsaImport;
import org.isopleth.model.Period;
import org.isopleth.model.Population;
import org.isopleth.model.RateFactor;
import org.isopleth.model.Receptor;
import org.isopleth.model.Route;
import org.isopleth.model.Settings;
import org.isopleth.model.Site;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage;
import org.isopleth.model.SubstanceDefinition;
import org.isopleth.model.Transect;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Study</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getFormat <em>Format</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getDescription <em>Description</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getSite <em>Site</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getSettings <em>Settings</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getCriteria <em>Criteria</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getSubstances <em>Substances</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getWeather <em>Weather</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getFailureRates <em>Failure Rates</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getOpenPsa <em>Open Psa</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getFaultTrees <em>Fault Trees</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getTrees <em>Trees</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getEquipment <em>Equipment</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getRoutes <em>Routes</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getBunds <em>Bunds</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getCongestedRegions <em>Congested Regions</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getPopulation <em>Population</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getIgnitionSources <em>Ignition Sources</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getReceptors <em>Receptors</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getTransects <em>Transects</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getBoundaries <em>Boundaries</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.StudyImpl#getRateFactors <em>Rate Factors</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StudyImpl extends MinimalEObjectImpl.Container implements Study {
	/**
	 * The default value of the '{@link #getFormat() <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormat()
	 * @generated
	 * @ordered
	 */
	protected static final int FORMAT_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getFormat() <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormat()
	 * @generated
	 * @ordered
	 */
	protected int format = FORMAT_EDEFAULT;

	/**
	 * This is true if the Format attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean formatESet;

	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected static final String DESCRIPTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected String description = DESCRIPTION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSite() <em>Site</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSite()
	 * @generated
	 * @ordered
	 */
	protected Site site;

	/**
	 * The cached value of the '{@link #getSettings() <em>Settings</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSettings()
	 * @generated
	 * @ordered
	 */
	protected Settings settings;

	/**
	 * The cached value of the '{@link #getCriteria() <em>Criteria</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCriteria()
	 * @generated
	 * @ordered
	 */
	protected EList<ModelUse> criteria;

	/**
	 * The cached value of the '{@link #getSubstances() <em>Substances</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSubstances()
	 * @generated
	 * @ordered
	 */
	protected EList<SubstanceDefinition> substances;

	/**
	 * The cached value of the '{@link #getWeather() <em>Weather</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWeather()
	 * @generated
	 * @ordered
	 */
	protected EList<Period> weather;

	/**
	 * The cached value of the '{@link #getFailureRates() <em>Failure Rates</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFailureRates()
	 * @generated
	 * @ordered
	 */
	protected EList<FailureRate> failureRates;

	/**
	 * The cached value of the '{@link #getOpenPsa() <em>Open Psa</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOpenPsa()
	 * @generated
	 * @ordered
	 */
	protected OpenPsaImport openPsa;

	/**
	 * The cached value of the '{@link #getFaultTrees() <em>Fault Trees</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFaultTrees()
	 * @generated
	 * @ordered
	 */
	protected EList<FaultEvent> faultTrees;

	/**
	 * The cached value of the '{@link #getTrees() <em>Trees</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTrees()
	 * @generated
	 * @ordered
	 */
	protected EList<EventTree> trees;

	/**
	 * The cached value of the '{@link #getEquipment() <em>Equipment</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEquipment()
	 * @generated
	 * @ordered
	 */
	protected EList<Equipment> equipment;

	/**
	 * The cached value of the '{@link #getRoutes() <em>Routes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoutes()
	 * @generated
	 * @ordered
	 */
	protected EList<Route> routes;

	/**
	 * The cached value of the '{@link #getBunds() <em>Bunds</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBunds()
	 * @generated
	 * @ordered
	 */
	protected EList<Bund> bunds;

	/**
	 * The cached value of the '{@link #getCongestedRegions() <em>Congested Regions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCongestedRegions()
	 * @generated
	 * @ordered
	 */
	protected EList<CongestedRegion> congestedRegions;

	/**
	 * The cached value of the '{@link #getPopulation() <em>Population</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPopulation()
	 * @generated
	 * @ordered
	 */
	protected EList<Population> population;

	/**
	 * The cached value of the '{@link #getIgnitionSources() <em>Ignition Sources</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIgnitionSources()
	 * @generated
	 * @ordered
	 */
	protected EList<IgnitionSource> ignitionSources;

	/**
	 * The cached value of the '{@link #getReceptors() <em>Receptors</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReceptors()
	 * @generated
	 * @ordered
	 */
	protected EList<Receptor> receptors;

	/**
	 * The cached value of the '{@link #getTransects() <em>Transects</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTransects()
	 * @generated
	 * @ordered
	 */
	protected EList<Transect> transects;

	/**
	 * The cached value of the '{@link #getBoundaries() <em>Boundaries</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoundaries()
	 * @generated
	 * @ordered
	 */
	protected EList<Boundary> boundaries;

	/**
	 * The cached value of the '{@link #getRateFactors() <em>Rate Factors</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRateFactors()
	 * @generated
	 * @ordered
	 */
	protected EList<RateFactor> rateFactors;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StudyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return StudyPackage.Literals.STUDY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getFormat() {
		return format;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormat(int newFormat) {
		int oldFormat = format;
		format = newFormat;
		boolean oldFormatESet = formatESet;
		formatESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__FORMAT, oldFormat, format, !oldFormatESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetFormat() {
		int oldFormat = format;
		boolean oldFormatESet = formatESet;
		format = FORMAT_EDEFAULT;
		formatESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, StudyPackage.STUDY__FORMAT, oldFormat, FORMAT_EDEFAULT, oldFormatESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetFormat() {
		return formatESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDescription() {
		return description;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDescription(String newDescription) {
		String oldDescription = description;
		description = newDescription;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__DESCRIPTION, oldDescription, description));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Site getSite() {
		return site;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSite(Site newSite, NotificationChain msgs) {
		Site oldSite = site;
		site = newSite;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__SITE, oldSite, newSite);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSite(Site newSite) {
		if (newSite != site) {
			NotificationChain msgs = null;
			if (site != null)
				msgs = ((InternalEObject)site).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__SITE, null, msgs);
			if (newSite != null)
				msgs = ((InternalEObject)newSite).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__SITE, null, msgs);
			msgs = basicSetSite(newSite, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__SITE, newSite, newSite));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Settings getSettings() {
		return settings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSettings(Settings newSettings, NotificationChain msgs) {
		Settings oldSettings = settings;
		settings = newSettings;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__SETTINGS, oldSettings, newSettings);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSettings(Settings newSettings) {
		if (newSettings != settings) {
			NotificationChain msgs = null;
			if (settings != null)
				msgs = ((InternalEObject)settings).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__SETTINGS, null, msgs);
			if (newSettings != null)
				msgs = ((InternalEObject)newSettings).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__SETTINGS, null, msgs);
			msgs = basicSetSettings(newSettings, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__SETTINGS, newSettings, newSettings));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ModelUse> getCriteria() {
		if (criteria == null) {
			criteria = new EObjectContainmentEList<ModelUse>(ModelUse.class, this, StudyPackage.STUDY__CRITERIA);
		}
		return criteria;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<SubstanceDefinition> getSubstances() {
		if (substances == null) {
			substances = new EObjectContainmentEList<SubstanceDefinition>(SubstanceDefinition.class, this, StudyPackage.STUDY__SUBSTANCES);
		}
		return substances;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Period> getWeather() {
		if (weather == null) {
			weather = new EObjectContainmentEList<Period>(Period.class, this, StudyPackage.STUDY__WEATHER);
		}
		return weather;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<FailureRate> getFailureRates() {
		if (failureRates == null) {
			failureRates = new EObjectContainmentEList<FailureRate>(FailureRate.class, this, StudyPackage.STUDY__FAILURE_RATES);
		}
		return failureRates;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public OpenPsaImport getOpenPsa() {
		return openPsa;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetOpenPsa(OpenPsaImport newOpenPsa, NotificationChain msgs) {
		OpenPsaImport oldOpenPsa = openPsa;
		openPsa = newOpenPsa;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__OPEN_PSA, oldOpenPsa, newOpenPsa);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOpenPsa(OpenPsaImport newOpenPsa) {
		if (newOpenPsa != openPsa) {
			NotificationChain msgs = null;
			if (openPsa != null)
				msgs = ((InternalEObject)openPsa).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__OPEN_PSA, null, msgs);
			if (newOpenPsa != null)
				msgs = ((InternalEObject)newOpenPsa).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.STUDY__OPEN_PSA, null, msgs);
			msgs = basicSetOpenPsa(newOpenPsa, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.STUDY__OPEN_PSA, newOpenPsa, newOpenPsa));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<FaultEvent> getFaultTrees() {
		if (faultTrees == null) {
			faultTrees = new EObjectContainmentEList<FaultEvent>(FaultEvent.class, this, StudyPackage.STUDY__FAULT_TREES);
		}
		return faultTrees;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<EventTree> getTrees() {
		if (trees == null) {
			trees = new EObjectContainmentEList<EventTree>(EventTree.class, this, StudyPackage.STUDY__TREES);
		}
		return trees;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Equipment> getEquipment() {
		if (equipment == null) {
			equipment = new EObjectContainmentEList<Equipment>(Equipment.class, this, StudyPackage.STUDY__EQUIPMENT);
		}
		return equipment;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Route> getRoutes() {
		if (routes == null) {
			routes = new EObjectContainmentEList<Route>(Route.class, this, StudyPackage.STUDY__ROUTES);
		}
		return routes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Bund> getBunds() {
		if (bunds == null) {
			bunds = new EObjectContainmentEList<Bund>(Bund.class, this, StudyPackage.STUDY__BUNDS);
		}
		return bunds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<CongestedRegion> getCongestedRegions() {
		if (congestedRegions == null) {
			congestedRegions = new EObjectContainmentEList<CongestedRegion>(CongestedRegion.class, this, StudyPackage.STUDY__CONGESTED_REGIONS);
		}
		return congestedRegions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Population> getPopulation() {
		if (population == null) {
			population = new EObjectContainmentEList<Population>(Population.class, this, StudyPackage.STUDY__POPULATION);
		}
		return population;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<IgnitionSource> getIgnitionSources() {
		if (ignitionSources == null) {
			ignitionSources = new EObjectContainmentEList<IgnitionSource>(IgnitionSource.class, this, StudyPackage.STUDY__IGNITION_SOURCES);
		}
		return ignitionSources;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Receptor> getReceptors() {
		if (receptors == null) {
			receptors = new EObjectContainmentEList<Receptor>(Receptor.class, this, StudyPackage.STUDY__RECEPTORS);
		}
		return receptors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Transect> getTransects() {
		if (transects == null) {
			transects = new EObjectContainmentEList<Transect>(Transect.class, this, StudyPackage.STUDY__TRANSECTS);
		}
		return transects;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Boundary> getBoundaries() {
		if (boundaries == null) {
			boundaries = new EObjectContainmentEList<Boundary>(Boundary.class, this, StudyPackage.STUDY__BOUNDARIES);
		}
		return boundaries;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<RateFactor> getRateFactors() {
		if (rateFactors == null) {
			rateFactors = new EObjectContainmentEList<RateFactor>(RateFactor.class, this, StudyPackage.STUDY__RATE_FACTORS);
		}
		return rateFactors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case StudyPackage.STUDY__SITE:
				return basicSetSite(null, msgs);
			case StudyPackage.STUDY__SETTINGS:
				return basicSetSettings(null, msgs);
			case StudyPackage.STUDY__CRITERIA:
				return ((InternalEList<?>)getCriteria()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__SUBSTANCES:
				return ((InternalEList<?>)getSubstances()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__WEATHER:
				return ((InternalEList<?>)getWeather()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__FAILURE_RATES:
				return ((InternalEList<?>)getFailureRates()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__OPEN_PSA:
				return basicSetOpenPsa(null, msgs);
			case StudyPackage.STUDY__FAULT_TREES:
				return ((InternalEList<?>)getFaultTrees()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__TREES:
				return ((InternalEList<?>)getTrees()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__EQUIPMENT:
				return ((InternalEList<?>)getEquipment()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__ROUTES:
				return ((InternalEList<?>)getRoutes()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__BUNDS:
				return ((InternalEList<?>)getBunds()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__CONGESTED_REGIONS:
				return ((InternalEList<?>)getCongestedRegions()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__POPULATION:
				return ((InternalEList<?>)getPopulation()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__IGNITION_SOURCES:
				return ((InternalEList<?>)getIgnitionSources()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__RECEPTORS:
				return ((InternalEList<?>)getReceptors()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__TRANSECTS:
				return ((InternalEList<?>)getTransects()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__BOUNDARIES:
				return ((InternalEList<?>)getBoundaries()).basicRemove(otherEnd, msgs);
			case StudyPackage.STUDY__RATE_FACTORS:
				return ((InternalEList<?>)getRateFactors()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case StudyPackage.STUDY__FORMAT:
				return getFormat();
			case StudyPackage.STUDY__NAME:
				return getName();
			case StudyPackage.STUDY__DESCRIPTION:
				return getDescription();
			case StudyPackage.STUDY__SITE:
				return getSite();
			case StudyPackage.STUDY__SETTINGS:
				return getSettings();
			case StudyPackage.STUDY__CRITERIA:
				return getCriteria();
			case StudyPackage.STUDY__SUBSTANCES:
				return getSubstances();
			case StudyPackage.STUDY__WEATHER:
				return getWeather();
			case StudyPackage.STUDY__FAILURE_RATES:
				return getFailureRates();
			case StudyPackage.STUDY__OPEN_PSA:
				return getOpenPsa();
			case StudyPackage.STUDY__FAULT_TREES:
				return getFaultTrees();
			case StudyPackage.STUDY__TREES:
				return getTrees();
			case StudyPackage.STUDY__EQUIPMENT:
				return getEquipment();
			case StudyPackage.STUDY__ROUTES:
				return getRoutes();
			case StudyPackage.STUDY__BUNDS:
				return getBunds();
			case StudyPackage.STUDY__CONGESTED_REGIONS:
				return getCongestedRegions();
			case StudyPackage.STUDY__POPULATION:
				return getPopulation();
			case StudyPackage.STUDY__IGNITION_SOURCES:
				return getIgnitionSources();
			case StudyPackage.STUDY__RECEPTORS:
				return getReceptors();
			case StudyPackage.STUDY__TRANSECTS:
				return getTransects();
			case StudyPackage.STUDY__BOUNDARIES:
				return getBoundaries();
			case StudyPackage.STUDY__RATE_FACTORS:
				return getRateFactors();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case StudyPackage.STUDY__FORMAT:
				setFormat((Integer)newValue);
				return;
			case StudyPackage.STUDY__NAME:
				setName((String)newValue);
				return;
			case StudyPackage.STUDY__DESCRIPTION:
				setDescription((String)newValue);
				return;
			case StudyPackage.STUDY__SITE:
				setSite((Site)newValue);
				return;
			case StudyPackage.STUDY__SETTINGS:
				setSettings((Settings)newValue);
				return;
			case StudyPackage.STUDY__CRITERIA:
				getCriteria().clear();
				getCriteria().addAll((Collection<? extends ModelUse>)newValue);
				return;
			case StudyPackage.STUDY__SUBSTANCES:
				getSubstances().clear();
				getSubstances().addAll((Collection<? extends SubstanceDefinition>)newValue);
				return;
			case StudyPackage.STUDY__WEATHER:
				getWeather().clear();
				getWeather().addAll((Collection<? extends Period>)newValue);
				return;
			case StudyPackage.STUDY__FAILURE_RATES:
				getFailureRates().clear();
				getFailureRates().addAll((Collection<? extends FailureRate>)newValue);
				return;
			case StudyPackage.STUDY__OPEN_PSA:
				setOpenPsa((OpenPsaImport)newValue);
				return;
			case StudyPackage.STUDY__FAULT_TREES:
				getFaultTrees().clear();
				getFaultTrees().addAll((Collection<? extends FaultEvent>)newValue);
				return;
			case StudyPackage.STUDY__TREES:
				getTrees().clear();
				getTrees().addAll((Collection<? extends EventTree>)newValue);
				return;
			case StudyPackage.STUDY__EQUIPMENT:
				getEquipment().clear();
				getEquipment().addAll((Collection<? extends Equipment>)newValue);
				return;
			case StudyPackage.STUDY__ROUTES:
				getRoutes().clear();
				getRoutes().addAll((Collection<? extends Route>)newValue);
				return;
			case StudyPackage.STUDY__BUNDS:
				getBunds().clear();
				getBunds().addAll((Collection<? extends Bund>)newValue);
				return;
			case StudyPackage.STUDY__CONGESTED_REGIONS:
				getCongestedRegions().clear();
				getCongestedRegions().addAll((Collection<? extends CongestedRegion>)newValue);
				return;
			case StudyPackage.STUDY__POPULATION:
				getPopulation().clear();
				getPopulation().addAll((Collection<? extends Population>)newValue);
				return;
			case StudyPackage.STUDY__IGNITION_SOURCES:
				getIgnitionSources().clear();
				getIgnitionSources().addAll((Collection<? extends IgnitionSource>)newValue);
				return;
			case StudyPackage.STUDY__RECEPTORS:
				getReceptors().clear();
				getReceptors().addAll((Collection<? extends Receptor>)newValue);
				return;
			case StudyPackage.STUDY__TRANSECTS:
				getTransects().clear();
				getTransects().addAll((Collection<? extends Transect>)newValue);
				return;
			case StudyPackage.STUDY__BOUNDARIES:
				getBoundaries().clear();
				getBoundaries().addAll((Collection<? extends Boundary>)newValue);
				return;
			case StudyPackage.STUDY__RATE_FACTORS:
				getRateFactors().clear();
				getRateFactors().addAll((Collection<? extends RateFactor>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case StudyPackage.STUDY__FORMAT:
				unsetFormat();
				return;
			case StudyPackage.STUDY__NAME:
				setName(NAME_EDEFAULT);
				return;
			case StudyPackage.STUDY__DESCRIPTION:
				setDescription(DESCRIPTION_EDEFAULT);
				return;
			case StudyPackage.STUDY__SITE:
				setSite((Site)null);
				return;
			case StudyPackage.STUDY__SETTINGS:
				setSettings((Settings)null);
				return;
			case StudyPackage.STUDY__CRITERIA:
				getCriteria().clear();
				return;
			case StudyPackage.STUDY__SUBSTANCES:
				getSubstances().clear();
				return;
			case StudyPackage.STUDY__WEATHER:
				getWeather().clear();
				return;
			case StudyPackage.STUDY__FAILURE_RATES:
				getFailureRates().clear();
				return;
			case StudyPackage.STUDY__OPEN_PSA:
				setOpenPsa((OpenPsaImport)null);
				return;
			case StudyPackage.STUDY__FAULT_TREES:
				getFaultTrees().clear();
				return;
			case StudyPackage.STUDY__TREES:
				getTrees().clear();
				return;
			case StudyPackage.STUDY__EQUIPMENT:
				getEquipment().clear();
				return;
			case StudyPackage.STUDY__ROUTES:
				getRoutes().clear();
				return;
			case StudyPackage.STUDY__BUNDS:
				getBunds().clear();
				return;
			case StudyPackage.STUDY__CONGESTED_REGIONS:
				getCongestedRegions().clear();
				return;
			case StudyPackage.STUDY__POPULATION:
				getPopulation().clear();
				return;
			case StudyPackage.STUDY__IGNITION_SOURCES:
				getIgnitionSources().clear();
				return;
			case StudyPackage.STUDY__RECEPTORS:
				getReceptors().clear();
				return;
			case StudyPackage.STUDY__TRANSECTS:
				getTransects().clear();
				return;
			case StudyPackage.STUDY__BOUNDARIES:
				getBoundaries().clear();
				return;
			case StudyPackage.STUDY__RATE_FACTORS:
				getRateFactors().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case StudyPackage.STUDY__FORMAT:
				return isSetFormat();
			case StudyPackage.STUDY__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case StudyPackage.STUDY__DESCRIPTION:
				return DESCRIPTION_EDEFAULT == null ? description != null : !DESCRIPTION_EDEFAULT.equals(description);
			case StudyPackage.STUDY__SITE:
				return site != null;
			case StudyPackage.STUDY__SETTINGS:
				return settings != null;
			case StudyPackage.STUDY__CRITERIA:
				return criteria != null && !criteria.isEmpty();
			case StudyPackage.STUDY__SUBSTANCES:
				return substances != null && !substances.isEmpty();
			case StudyPackage.STUDY__WEATHER:
				return weather != null && !weather.isEmpty();
			case StudyPackage.STUDY__FAILURE_RATES:
				return failureRates != null && !failureRates.isEmpty();
			case StudyPackage.STUDY__OPEN_PSA:
				return openPsa != null;
			case StudyPackage.STUDY__FAULT_TREES:
				return faultTrees != null && !faultTrees.isEmpty();
			case StudyPackage.STUDY__TREES:
				return trees != null && !trees.isEmpty();
			case StudyPackage.STUDY__EQUIPMENT:
				return equipment != null && !equipment.isEmpty();
			case StudyPackage.STUDY__ROUTES:
				return routes != null && !routes.isEmpty();
			case StudyPackage.STUDY__BUNDS:
				return bunds != null && !bunds.isEmpty();
			case StudyPackage.STUDY__CONGESTED_REGIONS:
				return congestedRegions != null && !congestedRegions.isEmpty();
			case StudyPackage.STUDY__POPULATION:
				return population != null && !population.isEmpty();
			case StudyPackage.STUDY__IGNITION_SOURCES:
				return ignitionSources != null && !ignitionSources.isEmpty();
			case StudyPackage.STUDY__RECEPTORS:
				return receptors != null && !receptors.isEmpty();
			case StudyPackage.STUDY__TRANSECTS:
				return transects != null && !transects.isEmpty();
			case StudyPackage.STUDY__BOUNDARIES:
				return boundaries != null && !boundaries.isEmpty();
			case StudyPackage.STUDY__RATE_FACTORS:
				return rateFactors != null && !rateFactors.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (format: ");
		if (formatESet) result.append(format); else result.append("<unset>");
		result.append(", name: ");
		result.append(name);
		result.append(", description: ");
		result.append(description);
		result.append(')');
		return result.toString();
	}

} //StudyImpl
