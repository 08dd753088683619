/**
 */
package org.isopleth.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.isopleth.model.DelayedIgnition;
import org.isopleth.model.IgnitedBy;
import org.isopleth.model.ModelUse;
import org.isopleth.model.Settings;
import org.isopleth.model.StudyFactory;
import org.isopleth.model.StudyPackage;

import org.isopleth.model.value.Quantity;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Settings</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getRules <em>Rules</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getSource <em>Source</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getCloud <em>Cloud</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getDelayedIgnition <em>Delayed Ignition</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getIgnitedBy <em>Ignited By</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getResolution <em>Resolution</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getFootprintLethality <em>Footprint Lethality</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#isEscalation <em>Escalation</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getEscalationDepth <em>Escalation Depth</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getEscalationCutOff <em>Escalation Cut Off</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getEscalationLoads <em>Escalation Loads</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getRatingLoads <em>Rating Loads</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getDamage <em>Damage</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getSamples <em>Samples</em>}</li>
 *   <li>{@link org.isopleth.model.internal.impl.SettingsImpl#getSeed <em>Seed</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SettingsImpl extends MinimalEObjectImpl.Container implements Settings {
	/**
	 * The cached value of the '{@link #getRules() <em>Rules</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRules()
	 * @generated
	 * @ordered
	 */
	protected ModelUse rules;

	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected ModelUse source;

	/**
	 * The cached value of the '{@link #getCloud() <em>Cloud</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCloud()
	 * @generated
	 * @ordered
	 */
	protected ModelUse cloud;

	/**
	 * The default value of the '{@link #getDelayedIgnition() <em>Delayed Ignition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDelayedIgnition()
	 * @generated
	 * @ordered
	 */
	protected static final DelayedIgnition DELAYED_IGNITION_EDEFAULT = DelayedIgnition.SOURCES;

	/**
	 * The cached value of the '{@link #getDelayedIgnition() <em>Delayed Ignition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDelayedIgnition()
	 * @generated
	 * @ordered
	 */
	protected DelayedIgnition delayedIgnition = DELAYED_IGNITION_EDEFAULT;

	/**
	 * This is true if the Delayed Ignition attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean delayedIgnitionESet;

	/**
	 * The default value of the '{@link #getIgnitedBy() <em>Ignited By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIgnitedBy()
	 * @generated
	 * @ordered
	 */
	protected static final IgnitedBy IGNITED_BY_EDEFAULT = IgnitedBy.PEOPLE_OUTDOORS;

	/**
	 * The cached value of the '{@link #getIgnitedBy() <em>Ignited By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIgnitedBy()
	 * @generated
	 * @ordered
	 */
	protected IgnitedBy ignitedBy = IGNITED_BY_EDEFAULT;

	/**
	 * This is true if the Ignited By attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean ignitedByESet;

	/**
	 * The default value of the '{@link #getResolution() <em>Resolution</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResolution()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity RESOLUTION_EDEFAULT = (Quantity)StudyFactory.eINSTANCE.createFromString(StudyPackage.eINSTANCE.getQuantity(), "1");

	/**
	 * The cached value of the '{@link #getResolution() <em>Resolution</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResolution()
	 * @generated
	 * @ordered
	 */
	protected Quantity resolution = RESOLUTION_EDEFAULT;

	/**
	 * This is true if the Resolution attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean resolutionESet;

	/**
	 * The default value of the '{@link #getFootprintLethality() <em>Footprint Lethality</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFootprintLethality()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity FOOTPRINT_LETHALITY_EDEFAULT = (Quantity)StudyFactory.eINSTANCE.createFromString(StudyPackage.eINSTANCE.getQuantity(), "1 %");

	/**
	 * The cached value of the '{@link #getFootprintLethality() <em>Footprint Lethality</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFootprintLethality()
	 * @generated
	 * @ordered
	 */
	protected Quantity footprintLethality = FOOTPRINT_LETHALITY_EDEFAULT;

	/**
	 * This is true if the Footprint Lethality attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean footprintLethalityESet;

	/**
	 * The default value of the '{@link #isEscalation() <em>Escalation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEscalation()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ESCALATION_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isEscalation() <em>Escalation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEscalation()
	 * @generated
	 * @ordered
	 */
	protected boolean escalation = ESCALATION_EDEFAULT;

	/**
	 * This is true if the Escalation attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean escalationESet;

	/**
	 * The default value of the '{@link #getEscalationDepth() <em>Escalation Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEscalationDepth()
	 * @generated
	 * @ordered
	 */
	protected static final int ESCALATION_DEPTH_EDEFAULT = 3;

	/**
	 * The cached value of the '{@link #getEscalationDepth() <em>Escalation Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEscalationDepth()
	 * @generated
	 * @ordered
	 */
	protected int escalationDepth = ESCALATION_DEPTH_EDEFAULT;

	/**
	 * This is true if the Escalation Depth attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean escalationDepthESet;

	/**
	 * The default value of the '{@link #getEscalationCutOff() <em>Escalation Cut Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEscalationCutOff()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity ESCALATION_CUT_OFF_EDEFAULT = (Quantity)StudyFactory.eINSTANCE.createFromString(StudyPackage.eINSTANCE.getQuantity(), "0.001");

	/**
	 * The cached value of the '{@link #getEscalationCutOff() <em>Escalation Cut Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEscalationCutOff()
	 * @generated
	 * @ordered
	 */
	protected Quantity escalationCutOff = ESCALATION_CUT_OFF_EDEFAULT;

	/**
	 * This is true if the Escalation Cut Off attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean escalationCutOffESet;

	/**
	 * The cached value of the '{@link #getEscalationLoads() <em>Escalation Loads</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEscalationLoads()
	 * @generated
	 * @ordered
	 */
	protected ModelUse escalationLoads;

	/**
	 * The cached value of the '{@link #getRatingLoads() <em>Rating Loads</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRatingLoads()
	 * @generated
	 * @ordered
	 */
	protected ModelUse ratingLoads;

	/**
	 * The cached value of the '{@link #getDamage() <em>Damage</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDamage()
	 * @generated
	 * @ordered
	 */
	protected ModelUse damage;

	/**
	 * The default value of the '{@link #getSamples() <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSamples()
	 * @generated
	 * @ordered
	 */
	protected static final int SAMPLES_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getSamples() <em>Samples</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSamples()
	 * @generated
	 * @ordered
	 */
	protected int samples = SAMPLES_EDEFAULT;

	/**
	 * This is true if the Samples attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean samplesESet;

	/**
	 * The default value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected static final int SEED_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected int seed = SEED_EDEFAULT;

	/**
	 * This is true if the Seed attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean seedESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SettingsImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return StudyPackage.Literals.SETTINGS;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ModelUse getRules() {
		return rules;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRules(ModelUse newRules, NotificationChain msgs) {
		ModelUse oldRules = rules;
		rules = newRules;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__RULES, oldRules, newRules);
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
	public void setRules(ModelUse newRules) {
		if (newRules != rules) {
			NotificationChain msgs = null;
			if (rules != null)
				msgs = ((InternalEObject)rules).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SETTINGS__RULES, null, msgs);
			if (newRules != null)
				msgs = ((InternalEObject)newRules).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SETTINGS__RULES, null, msgs);
			msgs = basicSetRules(newRules, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__RULES, newRules, newRules));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ModelUse getSource() {
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSource(ModelUse newSource, NotificationChain msgs) {
		ModelUse oldSource = source;
		source = newSource;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__SOURCE, oldSource, newSource);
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
	public void setSource(ModelUse newSource) {
		if (newSource != source) {
			NotificationChain msgs = null;
			if (source != null)
				msgs = ((InternalEObject)source).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SETTINGS__SOURCE, null, msgs);
			if (newSource != null)
				msgs = ((InternalEObject)newSource).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SETTINGS__SOURCE, null, msgs);
			msgs = basicSetSource(newSource, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__SOURCE, newSource, newSource));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ModelUse getCloud() {
		return cloud;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetCloud(ModelUse newCloud, NotificationChain msgs) {
		ModelUse oldCloud = cloud;
		cloud = newCloud;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__CLOUD, oldCloud, newCloud);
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
	public void setCloud(ModelUse newCloud) {
		if (newCloud != cloud) {
			NotificationChain msgs = null;
			if (cloud != null)
				msgs = ((InternalEObject)cloud).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SETTINGS__CLOUD, null, msgs);
			if (newCloud != null)
				msgs = ((InternalEObject)newCloud).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SETTINGS__CLOUD, null, msgs);
			msgs = basicSetCloud(newCloud, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__CLOUD, newCloud, newCloud));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DelayedIgnition getDelayedIgnition() {
		return delayedIgnition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDelayedIgnition(DelayedIgnition newDelayedIgnition) {
		DelayedIgnition oldDelayedIgnition = delayedIgnition;
		delayedIgnition = newDelayedIgnition == null ? DELAYED_IGNITION_EDEFAULT : newDelayedIgnition;
		boolean oldDelayedIgnitionESet = delayedIgnitionESet;
		delayedIgnitionESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__DELAYED_IGNITION, oldDelayedIgnition, delayedIgnition, !oldDelayedIgnitionESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDelayedIgnition() {
		DelayedIgnition oldDelayedIgnition = delayedIgnition;
		boolean oldDelayedIgnitionESet = delayedIgnitionESet;
		delayedIgnition = DELAYED_IGNITION_EDEFAULT;
		delayedIgnitionESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, StudyPackage.SETTINGS__DELAYED_IGNITION, oldDelayedIgnition, DELAYED_IGNITION_EDEFAULT, oldDelayedIgnitionESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDelayedIgnition() {
		return delayedIgnitionESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public IgnitedBy getIgnitedBy() {
		return ignitedBy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIgnitedBy(IgnitedBy newIgnitedBy) {
		IgnitedBy oldIgnitedBy = ignitedBy;
		ignitedBy = newIgnitedBy == null ? IGNITED_BY_EDEFAULT : newIgnitedBy;
		boolean oldIgnitedByESet = ignitedByESet;
		ignitedByESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__IGNITED_BY, oldIgnitedBy, ignitedBy, !oldIgnitedByESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetIgnitedBy() {
		IgnitedBy oldIgnitedBy = ignitedBy;
		boolean oldIgnitedByESet = ignitedByESet;
		ignitedBy = IGNITED_BY_EDEFAULT;
		ignitedByESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, StudyPackage.SETTINGS__IGNITED_BY, oldIgnitedBy, IGNITED_BY_EDEFAULT, oldIgnitedByESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetIgnitedBy() {
		return ignitedByESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getResolution() {
		return resolution;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setResolution(Quantity newResolution) {
		Quantity oldResolution = resolution;
		resolution = newResolution;
		boolean oldResolutionESet = resolutionESet;
		resolutionESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__RESOLUTION, oldResolution, resolution, !oldResolutionESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetResolution() {
		Quantity oldResolution = resolution;
		boolean oldResolutionESet = resolutionESet;
		resolution = RESOLUTION_EDEFAULT;
		resolutionESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, StudyPackage.SETTINGS__RESOLUTION, oldResolution, RESOLUTION_EDEFAULT, oldResolutionESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetResolution() {
		return resolutionESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getFootprintLethality() {
		return footprintLethality;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFootprintLethality(Quantity newFootprintLethality) {
		Quantity oldFootprintLethality = footprintLethality;
		footprintLethality = newFootprintLethality;
		boolean oldFootprintLethalityESet = footprintLethalityESet;
		footprintLethalityESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__FOOTPRINT_LETHALITY, oldFootprintLethality, footprintLethality, !oldFootprintLethalityESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetFootprintLethality() {
		Quantity oldFootprintLethality = footprintLethality;
		boolean oldFootprintLethalityESet = footprintLethalityESet;
		footprintLethality = FOOTPRINT_LETHALITY_EDEFAULT;
		footprintLethalityESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, StudyPackage.SETTINGS__FOOTPRINT_LETHALITY, oldFootprintLethality, FOOTPRINT_LETHALITY_EDEFAULT, oldFootprintLethalityESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetFootprintLethality() {
		return footprintLethalityESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isEscalation() {
		return escalation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEscalation(boolean newEscalation) {
		boolean oldEscalation = escalation;
		escalation = newEscalation;
		boolean oldEscalationESet = escalationESet;
		escalationESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__ESCALATION, oldEscalation, escalation, !oldEscalationESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetEscalation() {
		boolean oldEscalation = escalation;
		boolean oldEscalationESet = escalationESet;
		escalation = ESCALATION_EDEFAULT;
		escalationESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, StudyPackage.SETTINGS__ESCALATION, oldEscalation, ESCALATION_EDEFAULT, oldEscalationESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetEscalation() {
		return escalationESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getEscalationDepth() {
		return escalationDepth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEscalationDepth(int newEscalationDepth) {
		int oldEscalationDepth = escalationDepth;
		escalationDepth = newEscalationDepth;
		boolean oldEscalationDepthESet = escalationDepthESet;
		escalationDepthESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__ESCALATION_DEPTH, oldEscalationDepth, escalationDepth, !oldEscalationDepthESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetEscalationDepth() {
		int oldEscalationDepth = escalationDepth;
		boolean oldEscalationDepthESet = escalationDepthESet;
		escalationDepth = ESCALATION_DEPTH_EDEFAULT;
		escalationDepthESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, StudyPackage.SETTINGS__ESCALATION_DEPTH, oldEscalationDepth, ESCALATION_DEPTH_EDEFAULT, oldEscalationDepthESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetEscalationDepth() {
		return escalationDepthESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getEscalationCutOff() {
		return escalationCutOff;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEscalationCutOff(Quantity newEscalationCutOff) {
		Quantity oldEscalationCutOff = escalationCutOff;
		escalationCutOff = newEscalationCutOff;
		boolean oldEscalationCutOffESet = escalationCutOffESet;
		escalationCutOffESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__ESCALATION_CUT_OFF, oldEscalationCutOff, escalationCutOff, !oldEscalationCutOffESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetEscalationCutOff() {
		Quantity oldEscalationCutOff = escalationCutOff;
		boolean oldEscalationCutOffESet = escalationCutOffESet;
		escalationCutOff = ESCALATION_CUT_OFF_EDEFAULT;
		escalationCutOffESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, StudyPackage.SETTINGS__ESCALATION_CUT_OFF, oldEscalationCutOff, ESCALATION_CUT_OFF_EDEFAULT, oldEscalationCutOffESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetEscalationCutOff() {
		return escalationCutOffESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ModelUse getEscalationLoads() {
		return escalationLoads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetEscalationLoads(ModelUse newEscalationLoads, NotificationChain msgs) {
		ModelUse oldEscalationLoads = escalationLoads;
		escalationLoads = newEscalationLoads;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__ESCALATION_LOADS, oldEscalationLoads, newEscalationLoads);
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
	public void setEscalationLoads(ModelUse newEscalationLoads) {
		if (newEscalationLoads != escalationLoads) {
			NotificationChain msgs = null;
			if (escalationLoads != null)
				msgs = ((InternalEObject)escalationLoads).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SETTINGS__ESCALATION_LOADS, null, msgs);
			if (newEscalationLoads != null)
				msgs = ((InternalEObject)newEscalationLoads).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SETTINGS__ESCALATION_LOADS, null, msgs);
			msgs = basicSetEscalationLoads(newEscalationLoads, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__ESCALATION_LOADS, newEscalationLoads, newEscalationLoads));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ModelUse getRatingLoads() {
		return ratingLoads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRatingLoads(ModelUse newRatingLoads, NotificationChain msgs) {
		ModelUse oldRatingLoads = ratingLoads;
		ratingLoads = newRatingLoads;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__RATING_LOADS, oldRatingLoads, newRatingLoads);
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
	public void setRatingLoads(ModelUse newRatingLoads) {
		if (newRatingLoads != ratingLoads) {
			NotificationChain msgs = null;
			if (ratingLoads != null)
				msgs = ((InternalEObject)ratingLoads).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SETTINGS__RATING_LOADS, null, msgs);
			if (newRatingLoads != null)
				msgs = ((InternalEObject)newRatingLoads).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SETTINGS__RATING_LOADS, null, msgs);
			msgs = basicSetRatingLoads(newRatingLoads, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__RATING_LOADS, newRatingLoads, newRatingLoads));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ModelUse getDamage() {
		return damage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDamage(ModelUse newDamage, NotificationChain msgs) {
		ModelUse oldDamage = damage;
		damage = newDamage;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__DAMAGE, oldDamage, newDamage);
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
	public void setDamage(ModelUse newDamage) {
		if (newDamage != damage) {
			NotificationChain msgs = null;
			if (damage != null)
				msgs = ((InternalEObject)damage).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SETTINGS__DAMAGE, null, msgs);
			if (newDamage != null)
				msgs = ((InternalEObject)newDamage).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.SETTINGS__DAMAGE, null, msgs);
			msgs = basicSetDamage(newDamage, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__DAMAGE, newDamage, newDamage));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSamples() {
		return samples;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSamples(int newSamples) {
		int oldSamples = samples;
		samples = newSamples;
		boolean oldSamplesESet = samplesESet;
		samplesESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__SAMPLES, oldSamples, samples, !oldSamplesESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetSamples() {
		int oldSamples = samples;
		boolean oldSamplesESet = samplesESet;
		samples = SAMPLES_EDEFAULT;
		samplesESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, StudyPackage.SETTINGS__SAMPLES, oldSamples, SAMPLES_EDEFAULT, oldSamplesESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetSamples() {
		return samplesESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSeed() {
		return seed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeed(int newSeed) {
		int oldSeed = seed;
		seed = newSeed;
		boolean oldSeedESet = seedESet;
		seedESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.SETTINGS__SEED, oldSeed, seed, !oldSeedESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetSeed() {
		int oldSeed = seed;
		boolean oldSeedESet = seedESet;
		seed = SEED_EDEFAULT;
		seedESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, StudyPackage.SETTINGS__SEED, oldSeed, SEED_EDEFAULT, oldSeedESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetSeed() {
		return seedESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case StudyPackage.SETTINGS__RULES:
				return basicSetRules(null, msgs);
			case StudyPackage.SETTINGS__SOURCE:
				return basicSetSource(null, msgs);
			case StudyPackage.SETTINGS__CLOUD:
				return basicSetCloud(null, msgs);
			case StudyPackage.SETTINGS__ESCALATION_LOADS:
				return basicSetEscalationLoads(null, msgs);
			case StudyPackage.SETTINGS__RATING_LOADS:
				return basicSetRatingLoads(null, msgs);
			case StudyPackage.SETTINGS__DAMAGE:
				return basicSetDamage(null, msgs);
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
			case StudyPackage.SETTINGS__RULES:
				return getRules();
			case StudyPackage.SETTINGS__SOURCE:
				return getSource();
			case StudyPackage.SETTINGS__CLOUD:
				return getCloud();
			case StudyPackage.SETTINGS__DELAYED_IGNITION:
				return getDelayedIgnition();
			case StudyPackage.SETTINGS__IGNITED_BY:
				return getIgnitedBy();
			case StudyPackage.SETTINGS__RESOLUTION:
				return getResolution();
			case StudyPackage.SETTINGS__FOOTPRINT_LETHALITY:
				return getFootprintLethality();
			case StudyPackage.SETTINGS__ESCALATION:
				return isEscalation();
			case StudyPackage.SETTINGS__ESCALATION_DEPTH:
				return getEscalationDepth();
			case StudyPackage.SETTINGS__ESCALATION_CUT_OFF:
				return getEscalationCutOff();
			case StudyPackage.SETTINGS__ESCALATION_LOADS:
				return getEscalationLoads();
			case StudyPackage.SETTINGS__RATING_LOADS:
				return getRatingLoads();
			case StudyPackage.SETTINGS__DAMAGE:
				return getDamage();
			case StudyPackage.SETTINGS__SAMPLES:
				return getSamples();
			case StudyPackage.SETTINGS__SEED:
				return getSeed();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case StudyPackage.SETTINGS__RULES:
				setRules((ModelUse)newValue);
				return;
			case StudyPackage.SETTINGS__SOURCE:
				setSource((ModelUse)newValue);
				return;
			case StudyPackage.SETTINGS__CLOUD:
				setCloud((ModelUse)newValue);
				return;
			case StudyPackage.SETTINGS__DELAYED_IGNITION:
				setDelayedIgnition((DelayedIgnition)newValue);
				return;
			case StudyPackage.SETTINGS__IGNITED_BY:
				setIgnitedBy((IgnitedBy)newValue);
				return;
			case StudyPackage.SETTINGS__RESOLUTION:
				setResolution((Quantity)newValue);
				return;
			case StudyPackage.SETTINGS__FOOTPRINT_LETHALITY:
				setFootprintLethality((Quantity)newValue);
				return;
			case StudyPackage.SETTINGS__ESCALATION:
				setEscalation((Boolean)newValue);
				return;
			case StudyPackage.SETTINGS__ESCALATION_DEPTH:
				setEscalationDepth((Integer)newValue);
				return;
			case StudyPackage.SETTINGS__ESCALATION_CUT_OFF:
				setEscalationCutOff((Quantity)newValue);
				return;
			case StudyPackage.SETTINGS__ESCALATION_LOADS:
				setEscalationLoads((ModelUse)newValue);
				return;
			case StudyPackage.SETTINGS__RATING_LOADS:
				setRatingLoads((ModelUse)newValue);
				return;
			case StudyPackage.SETTINGS__DAMAGE:
				setDamage((ModelUse)newValue);
				return;
			case StudyPackage.SETTINGS__SAMPLES:
				setSamples((Integer)newValue);
				return;
			case StudyPackage.SETTINGS__SEED:
				setSeed((Integer)newValue);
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
			case StudyPackage.SETTINGS__RULES:
				setRules((ModelUse)null);
				return;
			case StudyPackage.SETTINGS__SOURCE:
				setSource((ModelUse)null);
				return;
			case StudyPackage.SETTINGS__CLOUD:
				setCloud((ModelUse)null);
				return;
			case StudyPackage.SETTINGS__DELAYED_IGNITION:
				unsetDelayedIgnition();
				return;
			case StudyPackage.SETTINGS__IGNITED_BY:
				unsetIgnitedBy();
				return;
			case StudyPackage.SETTINGS__RESOLUTION:
				unsetResolution();
				return;
			case StudyPackage.SETTINGS__FOOTPRINT_LETHALITY:
				unsetFootprintLethality();
				return;
			case StudyPackage.SETTINGS__ESCALATION:
				unsetEscalation();
				return;
			case StudyPackage.SETTINGS__ESCALATION_DEPTH:
				unsetEscalationDepth();
				return;
			case StudyPackage.SETTINGS__ESCALATION_CUT_OFF:
				unsetEscalationCutOff();
				return;
			case StudyPackage.SETTINGS__ESCALATION_LOADS:
				setEscalationLoads((ModelUse)null);
				return;
			case StudyPackage.SETTINGS__RATING_LOADS:
				setRatingLoads((ModelUse)null);
				return;
			case StudyPackage.SETTINGS__DAMAGE:
				setDamage((ModelUse)null);
				return;
			case StudyPackage.SETTINGS__SAMPLES:
				unsetSamples();
				return;
			case StudyPackage.SETTINGS__SEED:
				unsetSeed();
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
			case StudyPackage.SETTINGS__RULES:
				return rules != null;
			case StudyPackage.SETTINGS__SOURCE:
				return source != null;
			case StudyPackage.SETTINGS__CLOUD:
				return cloud != null;
			case StudyPackage.SETTINGS__DELAYED_IGNITION:
				return isSetDelayedIgnition();
			case StudyPackage.SETTINGS__IGNITED_BY:
				return isSetIgnitedBy();
			case StudyPackage.SETTINGS__RESOLUTION:
				return isSetResolution();
			case StudyPackage.SETTINGS__FOOTPRINT_LETHALITY:
				return isSetFootprintLethality();
			case StudyPackage.SETTINGS__ESCALATION:
				return isSetEscalation();
			case StudyPackage.SETTINGS__ESCALATION_DEPTH:
				return isSetEscalationDepth();
			case StudyPackage.SETTINGS__ESCALATION_CUT_OFF:
				return isSetEscalationCutOff();
			case StudyPackage.SETTINGS__ESCALATION_LOADS:
				return escalationLoads != null;
			case StudyPackage.SETTINGS__RATING_LOADS:
				return ratingLoads != null;
			case StudyPackage.SETTINGS__DAMAGE:
				return damage != null;
			case StudyPackage.SETTINGS__SAMPLES:
				return isSetSamples();
			case StudyPackage.SETTINGS__SEED:
				return isSetSeed();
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
		result.append(" (delayedIgnition: ");
		if (delayedIgnitionESet) result.append(delayedIgnition); else result.append("<unset>");
		result.append(", ignitedBy: ");
		if (ignitedByESet) result.append(ignitedBy); else result.append("<unset>");
		result.append(", resolution: ");
		if (resolutionESet) result.append(resolution); else result.append("<unset>");
		result.append(", footprintLethality: ");
		if (footprintLethalityESet) result.append(footprintLethality); else result.append("<unset>");
		result.append(", escalation: ");
		if (escalationESet) result.append(escalation); else result.append("<unset>");
		result.append(", escalationDepth: ");
		if (escalationDepthESet) result.append(escalationDepth); else result.append("<unset>");
		result.append(", escalationCutOff: ");
		if (escalationCutOffESet) result.append(escalationCutOff); else result.append("<unset>");
		result.append(", samples: ");
		if (samplesESet) result.append(samples); else result.append("<unset>");
		result.append(", seed: ");
		if (seedESet) result.append(seed); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //SettingsImpl
