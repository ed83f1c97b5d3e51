#pragma once

#include "maps/writers/csv_writer.h"
#include "options.h"
#include "ui/document/open_network.h"
#include "ui/render/image_export.h"
#include "ui/scene/canvas.h"

#include <QJsonArray>
#include <QJsonObject>

namespace wayfront {

void declareReadOptions(Options& options, ReadOptions& read);

/// What every command shares: its network, the common options, its outputs and its report.
class Invocation {
public:
    using FigureMaker = std::function<Figure(const std::shared_ptr<const Canvas>&)>;

    void declare(Options& options);
    bool wantsImage() const;

    /// Reads the file on first use, having first checked that the outputs can be written.
    const std::shared_ptr<const OpenNetwork>& open();
    const Network& network() { return *open()->network; }
    const Graph& graph() { return open()->graph; }
    VertexId vertex(const QString& text);

    std::uint64_t seed() const { return seed_; }
    const ReadOptions& readOptions() const { return read_; }
    double loadSeconds() const { return loadSeconds_; }
    /// Shows its progress on standard error, if that is a terminal.
    Task task(const QString& title) const;

    Warnings& warnings() { return warnings_; }
    QJsonObject& json() { return json_; }
    QJsonArray labelsOf(std::span<const VertexId> vertices);
    /// Adds a line to the readable summary.
    void say(const QString& name, const QString& value);

    /// Writes each --out. Neither function is called unless an output needs it.
    void writeOutputs(const std::function<void(CsvWriter&)>& table, const FigureMaker& figure);
    void printReport();

private:
    void declareOutputs(Options& options);

    QString source_;
    ReadOptions read_;
    QStringList outputs_;
    ImageOptions image_;
    QString title_;
    bool dark_ = false;
    bool wantsJson_ = false;
    std::uint64_t seed_ = 0;
    unsigned threads_ = 0;

    std::shared_ptr<const OpenNetwork> open_;
    double loadSeconds_ = 0;
    Warnings warnings_;
    QJsonObject json_;
    std::vector<std::pair<QString, QString>> lines_;
};

} // namespace wayfront
