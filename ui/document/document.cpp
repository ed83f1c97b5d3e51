#include "document.h"

#include "maps/readers/speeds.h"
#include "ui/document/plan_cache.h"

#include <wayfront/graph/components.h>

#include <QFileInfo>

namespace wayfront {

void Document::open(const QString& source, const ReadOptions& options)
{
    struct Loaded {
        std::shared_ptr<const OpenNetwork> open;
        std::shared_ptr<const Drawing> drawing;
        std::shared_ptr<const Canvas> canvas;
        NetworkSummary summary;
        std::vector<VertexId> core;
    };
    const auto load = [source, options, theme = theme_](const Task& task) {
        const auto open = openNetwork(source, options, task.stage(0, 0.5));
        const auto drawing = std::make_shared<const Drawing>(open->network, task.stage(0.5, 1));
        return Loaded{open, drawing, std::make_shared<Canvas>(drawing, *theme),
                      summarise(*open->network, open->graph), strongComponents(open->graph).largest()};
    };
    loading_.start(openingTitle(source), load, [this](Loaded loaded) {
        current_ = std::move(loaded.open);
        drawing_ = std::move(loaded.drawing);
        canvas_ =
            &loaded.canvas->theme() == theme_ ? loaded.canvas : std::make_shared<Canvas>(drawing_, *theme_);
        summary_ = loaded.summary;
        core_ = std::move(loaded.core);
        lastTraffic_.reset();
        plans_ = std::make_shared<PlanCache>(current_);
        speeds_ = std::make_shared<Speeds>(illustrativeSpeeds(network()));
        Q_EMIT networkChanged();
    });
}

QString Document::openingTitle(const QString& path)
{
    return Tr::tr("Opening %1").arg(QFileInfo(path).fileName());
}

void Document::openSpeeds(const QString& path)
{
    readBeside(path, readSpeeds, [this](Speeds speeds) {
        speeds_ = std::make_shared<Speeds>(std::move(speeds));

        Q_EMIT speedsChanged();
    });
}

void Document::useIllustrativeSpeeds()
{
    if (speeds_->illustrative)
        return;
    speeds_ = std::make_shared<Speeds>(illustrativeSpeeds(network()));
    Q_EMIT speedsChanged();
}

void Document::setTheme(const Theme& theme)
{
    if (&theme == theme_)
        return;
    theme_ = &theme;
    if (drawing_)
        canvas_ = std::make_shared<Canvas>(drawing_, theme);
    Q_EMIT themeChanged();
}

VertexId Document::coreVertexNearest(Point place) const
{
    return std::ranges::min(core_, {},
                            [&](VertexId vertex) { return norm(drawing_->vertices[vertex] - place); });
}

} // namespace wayfront
