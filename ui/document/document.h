#pragma once

#include "ui/document/job_runner.h"
#include "ui/document/open_network.h"
#include "ui/scene/canvas.h"

namespace wayfront {

class PlanCache;
struct Speeds;
struct TrafficStudy;

/// What the window has open. Tools read it, and hear from it when it changes.
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Reads in the background. If that fails or is cancelled, what was open stays open.
    void open(const QString& source, const ReadOptions& options = {});
    void setTheme(const Theme& theme);

    /// Reads in the background a file that belongs to the open network, by `read(path, network, context)`. If
    /// that works, `done` gets the result, and `noticed` any warnings.
    template <class Read, class Done>
    void readBeside(const QString& path, Read read, const Done& done)
    {
        const auto work = [path, read, open = current_](const Task& task) {
            Warnings warnings;
            auto result = read(path, *open->network, ReadContext{open->options, warnings, task});
            return std::pair(std::move(result), warnings.messages());
        };
        loading_.start(openingTitle(path), work, [this, done](auto result) {
            Q_EMIT noticed(result.second);
            done(std::move(result.first));
        });
    }
    void openSpeeds(const QString& path);
    void useIllustrativeSpeeds();

    /// While this is true, only the theme may be asked for.
    bool empty() const { return !current_; }
    const std::shared_ptr<const OpenNetwork>& current() const { return current_; }
    const Network& network() const { return *current_->network; }
    const std::shared_ptr<const Canvas>& canvas() const { return canvas_; }
    const NetworkSummary& summary() const { return summary_; }
    /// The largest strong component, from which tools take their defaults.
    const std::vector<VertexId>& core() const { return core_; }
    VertexId coreVertexNearest(Point place) const;

    const std::shared_ptr<PlanCache>& plans() const { return plans_; }
    const std::shared_ptr<const Speeds>& speeds() const { return speeds_; }

    /// The batch that was shown last, for other tools to draw over. Null if there has been none.
    const std::shared_ptr<const TrafficStudy>& lastTraffic() const { return lastTraffic_; }
    void setLastTraffic(std::shared_ptr<const TrafficStudy> study) { lastTraffic_ = std::move(study); }

    const Theme& theme() const { return *theme_; }
    JobRunner& loading() { return loading_; }

Q_SIGNALS:
    void networkChanged();
    void themeChanged();
    void speedsChanged();
    void noticed(const QStringList& warnings);

private:
    static QString openingTitle(const QString& path);

    std::shared_ptr<const OpenNetwork> current_;
    std::shared_ptr<const Drawing> drawing_;
    std::shared_ptr<const Canvas> canvas_;
    NetworkSummary summary_;
    std::vector<VertexId> core_;
    std::shared_ptr<PlanCache> plans_;
    std::shared_ptr<const Speeds> speeds_;

    std::shared_ptr<const TrafficStudy> lastTraffic_;
    const Theme* theme_ = &Theme::light();
    JobRunner loading_;
};

} // namespace wayfront
