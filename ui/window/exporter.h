#pragma once

#include "ui/panels/tool.h"

namespace wayfront {

/// Asks where to save what the window shows, and writes it in the background.
class Exporter : public QObject {
    Q_OBJECT

public:
    explicit Exporter(QWidget& window) : window_(window) {}

    void exportImage(const MapView& view, const QString& suggestedName);
    void exportTable(const TableWriter& table, const QString& suggestedName);
    void exportNetwork(const std::shared_ptr<const Network>& network, const QString& suggestedName);
    JobRunner& jobs() { return jobs_; }

Q_SIGNALS:
    void saved(const QString& path);
    void noticed(const QString& message);

private:
    using Writer = std::function<void(const QString& path, Warnings& warnings, const Task& task)>;
    void askAndWrite(const QString& title, const QString& filter, const QString& fileName,
                     const Writer& write);

    QWidget& window_;
    JobRunner jobs_;
};

} // namespace wayfront
