#pragma once

#include "ui/handouts/handout.h"
#include "ui/tools/common/tool.h"

namespace wayfront {

struct StepAlgorithm;

/// Asks where to save what the window shows, and writes it in the background.
class Exporter : public QObject {
    Q_OBJECT

public:
    explicit Exporter(QWidget& window) : window_(window) {}

    void exportImage(const MapView& view, const Animation& animation, const QString& suggestedName);
    void copyImage(const Figure& figure, const ImageOptions& options);
    void exportReport(const MapView& view, const ReportMaker& make, const QString& suggestedName);
    /// `make` runs on another thread.
    void exportHandout(const MapView& view, const QString& suggestedName,
                       const std::function<Handout(Warnings&, const Task&)>& make);
    void exportWorksheets(const StepAlgorithm& algorithm);
    void exportTable(const TableWriter& table, const QString& suggestedName);
    void exportNetwork(const std::shared_ptr<const Network>& network, const QString& suggestedName);
    JobRunner& jobs() { return jobs_; }
    JobRunner& copying() { return copying_; }

Q_SIGNALS:
    void saved(const QString& path);
    void copied();
    void noticed(const QString& message);

private:
    using Writer = std::function<void(const QString& path, Warnings& warnings, const Task& task)>;
    void askAndWrite(const QString& title, const QString& filter, const QString& fileName,
                     const Writer& writer);

    void write(const QString& path, const Writer& writer);

    QWidget& window_;
    JobRunner jobs_{JobRunner::Order::inTurn};
    JobRunner copying_;
};

/// The options with which an image is what a view shows.
ImageOptions imageOptionsOf(const MapView& view);

} // namespace wayfront
