#pragma once

#include "ui/document/job_runner.h"
#include "ui/scene/basemap.h"

#include <QTimer>

#include <map>

namespace wayfront {

/// The basemap of a view: it loads the tiles that are in sight and no others, and remembers the latest.
class TileLoader : public QObject {
    Q_OBJECT

public:
    TileLoader();

    const Basemap& basemap() const { return basemap_; }
    void setBasemap(const Basemap& basemap);

    /// What there is now; the rest follows, with `changed`. Null if there is nothing. Where Qt Location draws
    /// the tiles only the middle one is asked for, since Qt Location never says why they are missing.
    std::shared_ptr<const Underlay> underlayFor(const Viewport& viewport, double pixelRatio, bool byLocation);
    /// There is no map to lie beneath.
    void rest()
    {
        wanted_.clear();
        setProblem({});
    }
    bool busy() const { return delay_.isActive() || jobs_.busy(); }
    /// Why tiles are missing, or empty.
    const QString& problem() const { return problem_; }

Q_SIGNALS:
    void changed();
    void problemChanged();

private:
    struct Kept {
        /// Null if it could not be had.
        QImage image;
        std::size_t lastSeen = 0;
    };

    void loadWanted();
    void take(TileKey key, const QImage& image, const QString& problem);
    void setProblem(const QString& problem);

    Basemap basemap_;
    std::map<TileKey, Kept> kept_;
    std::vector<TileKey> wanted_;
    std::size_t views_ = 0;
    QString problem_;
    /// Zoom levels that the camera only passes through are not loaded.
    QTimer delay_;
    QTimer retry_;
    JobRunner jobs_;
};

} // namespace wayfront
