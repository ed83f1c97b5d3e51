// Keeping what the window shows, for a project or a slide, and presenting it.
#include "main_window.h"

#include <QMenuBar>
#include <QScreen>
#include <QSplitter>
#include <QStatusBar>
#include <QToolBar>

namespace wayfront {

void MainWindow::describeView(Project& project) const
{
    for (Tool* tool : tools_) {
        if (const QJsonObject settings = tool->settings(); !settings.isEmpty())
            project.settings[tool->objectName()] = settings;
    }
    project.view = currentView();
}

SavedView MainWindow::currentView() const
{
    return {tool_->objectName(), view().fitted() ? std::nullopt : std::optional(view().camera().centre),
            view().camera().pixelsPerUnit, view().room().toSize(), dark_->isChecked()};
}

void MainWindow::restoreView(const SavedView& saved)
{
    if (const auto tool = std::ranges::find(tools_, saved.tool, &Tool::objectName); tool != tools_.end())
        chooseTool(static_cast<std::size_t>(tool - tools_.begin()));
    if (saved.centre)
        view().setCamera({*saved.centre, saved.pixelsPerUnit});
}

void MainWindow::showSlide(const Slide& slide)
{
    document_.showSlideGraph(slide.graph, [this, slide] {
        restoreView(slide.view);
        if (tool_->objectName() == slide.view.tool)
            tool_->startOver(slide.settings);
        if (!slide.view.centre)
            view().fit();
    });
}

int MainWindow::takeStep(Slide& slide) const
{
    const auto tool = std::ranges::find(tools_, slide.view.tool, &Tool::objectName);
    return tool == tools_.end() ? 0 : (*tool)->takeStep(slide.settings);
}

void MainWindow::setPresenting(bool presenting)
{
    if (presenting && !controls_->isEnabled()) {
        panelSizes_ = splitter_->sizes();
        windowStates_ = windowState();
    }
    present_->setChecked(presenting);
    controls_->setEnabled(presenting);
    const bool bare = presenting && !controls_->isChecked();
    menuBar()->setVisible(!presenting);
    findChild<QToolBar*>()->setVisible(!bare);
    statusBar()->setVisible(!bare);
    panels_->setFolded(bare);

    const double larger = presenting ? std::max(1.3, screen()->size().height() / 680.0) : 1;
    view().setMagnification(larger);
    // Taking the rule away would leave its font behind, if the theme has changed since.
    const auto lettering = [&](double pixels) {
        return QStringLiteral("QWidget { font-size: %1px; }")
            .arg(presenting ? qRound(pixels * larger) : QFontInfo(font()).pixelSize());
    };
    results_->setStyleSheet(lettering(17));
    results_->forgetWidth();
    stage_->foot().setStyleSheet(lettering(15));
    stage_->timeline().setStyleSheet(lettering(12.5));
    stage_->lessonBar().setStyleSheet(
        presenting ? QStringLiteral("QLabel { font-size: %1px; }").arg(qRound(15 * larger)) : QString());
    setWindowState(presenting ? Qt::WindowFullScreen : windowStates_);
    const int left = bare ? 0 : panelWidth;
    const int right = qRound(360 * larger);
    splitter_->setSizes(presenting
                            ? QList{left, std::max(300, screen()->size().width() - left - right), right}
                            : panelSizes_);
    view().setFocus();
}

} // namespace wayfront
