package org.isopleth.ui.results.internal.chart;

import org.eclipse.swt.widgets.Composite;
import org.isopleth.ui.StudySession;
import org.isopleth.ui.results.internal.ResultPane;
import org.isopleth.ui.results.internal.ResultView;

/** The bands of a study with distributions, the chances of its verdicts, and the inputs that matter. */
public final class UncertaintyView extends ResultView {
    @Override
    protected ResultPane<?> createPane(Composite parent, StudySession session) {
        return new UncertaintyPane(parent, session);
    }
}
