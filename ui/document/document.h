#pragma once

#include "ui/document/job_runner.h"
#include "ui/document/open_network.h"
#include "ui/scene/canvas.h"

namespace wayfront {

/// What the window has open. Tools read it, and hear from it when it changes.
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Reads in the background. If that fails or is cancelled, what was open stays open.
    void open(const QString& source, const ReadOptions& options = {});
    void setTheme(const Theme& theme);

    /// The next five hold only when this is false.
    bool empty() const { return !current_; }
    const std::shared_ptr<const OpenNetwork>& current() const { return current_; }
    const Network& network() const { return *current_->network; }
    const std::shared_ptr<const Canvas>& canvas() const { return canvas_; }
    const NetworkSummary& summary() const { return summary_; }
    /// The largest strong component, from which tools take their defaults.
    const std::vector<VertexId>& core() const { return core_; }
    VertexId coreVertexNearest(Point place) const;

    const Theme& theme() const { return *theme_; }
    JobRunner& loading() { return loading_; }

Q_SIGNALS:
    void networkChanged();
    void themeChanged();

private:
    std::shared_ptr<const OpenNetwork> current_;
    std::shared_ptr<const Drawing> drawing_;
    std::shared_ptr<const Canvas> canvas_;
    NetworkSummary summary_;
    std::vector<VertexId> core_;
    const Theme* theme_ = &Theme::light();
    JobRunner loading_;
};

} // namespace wayfront
