#pragma once

#include "ui/handouts/handout.h"
#include "ui/tools/common/tool.h"

#include <QPointer>

namespace wayfront {

class ExportDialog;
struct StepAlgorithm;

/// Asks where to save what the window shows, and writes it in the background.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(QWidget& window, Document& document) : window_(window), document_(document) {}

    void exportImage(const MapView& view, const Tool& tool, const QString& suggestedName);
    /// An image may have another theme than the window, and tools then draw in that for a while. Returns
    /// whether this figure is such a one, which the window must not show.
    bool intercept(const Figure& figure, const Tool& tool);
    void copyImage(const Figure& figure, const ImageOptions& options);
    void exportReport(const MapView& view, const ReportMaker& make, const QString& suggestedName);
    /// `make` runs on another thread.
    void exportHandout(const MapView& view, const QString& suggestedName,
                       const std::function<Handout(Warnings&, const Task&)>& make);
    void exportWorksheets(const StepAlgorithm& algorithm);
    void exportTable(const TableWriter& bare, const Tool& tool, const QString& suggestedName);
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
    Document& document_;
    QPointer<ExportDialog> dialog_;
    bool themeLent_ = false;
    JobRunner jobs_{JobRunner::Order::inTurn};
    JobRunner copying_;
};

/// The options with which an image is what a view shows.
ImageOptions imageOptionsOf(const MapView& view);

} // namespace wayfront
