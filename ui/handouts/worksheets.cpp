#include "worksheets.h"

#include "ui/export/artwork.h"
#include "ui/render/annotations.h"
#include "ui/render/painter_renderer.h"
#include "ui/render/workings_card.h"
#include "ui/text/format.h"

#include <QFileInfo>
#include <QPainter>

#include <set>

namespace wayfront {
namespace {

/// One student's graph, and the run on it.
struct Exercise {
    Exercise(const std::shared_ptr<const Network>& network, const StepAlgorithm& algorithm, const Task& task)
        : canvas(std::make_shared<Drawing>(network, task), Theme::light())
    {
        settings.algorithm = &algorithm;
        settings.to = toId<VertexId>(network->vertexCount() - 1);
        trace = algorithm.record(
            std::make_shared<OpenNetwork>(OpenNetwork{.network = network, .graph = Graph(*network)}),
            settings, task);
        solved = trace->narrated(trace->size() - 1, canvas).front();
        std::erase_if(solved.strips, [](const Strip& strip) { return strip.items.size() < 2; });
    }

    QString instructions() const
    {
        const Network& network = canvas.network();
        const StepAlgorithm::Takes& takes = settings.algorithm->takes;
        const QString from = toQString(network.labels.front());
        QStringList sentences{takes.to == StepAlgorithm::Target::required
                                  ? Tr::tr("Run the algorithm by hand, from %1 to %2.")
                                        .arg(from, toQString(network.labels.back()))
                              : takes.from ? Tr::tr("Run the algorithm by hand, from %1.").arg(from)
                                           : Tr::tr("Run the algorithm by hand.")};
        if (takes.limit)
            sentences << Tr::tr("Each arc shows cost / fuel, and the limit on fuel is %1.")
                             .arg(formatNumber(trace->result()["limit"].toDouble()));
        if (takes.flow)
            sentences << Tr::tr("Each arc shows its capacity.");
        sentences << Tr::tr("Wherever there is a choice, go in alphabetical order. Then fill in what it has "
                            "found when it ends.");
        return sentences.join(' ');
    }

    /// Empty if the table is the whole answer.
    QString totalWanted() const
    {
        const QJsonObject result = trace->result();
        return result.contains("path")     ? Tr::tr("Route and cost")
               : result.contains("weight") ? Tr::tr("Total weight")
               : result.contains("cut")    ? Tr::tr("Flow and cut")
                                           : QString();
    }

    /// The graph with only its pins.
    Scene unsolved() const
    {
        Scene scene = canvas.plainScene({});
        std::ranges::copy_if(solved.markers, std::back_inserter(scene.markers), [this](const Marker& marker) {
            return marker.shape == Marker::Shape::pin && settings.algorithm->takes.from && marker.handle;
        });
        if (settings.algorithm->takes.limit)
            scene.edgeText = solved.edgeText;
        return scene;
    }

    /// A heading may hold a total, and the length of a list may be an answer too.
    Workings blanks() const
    {
        Workings workings = *solved.workings;
        StepData& data = workings.data;
        data.heading.clear();
        for (std::size_t column = data.givenColumns; column < data.columns.size(); ++column)
            data.columns[column].text = [](std::size_t) { return QString(); };
        if (data.givenColumns == 0)
            data.rows = (data.rows + 3) / 4 * 4;
        if (data.columns.empty()) {
            data.matrix.text = nullptr;
            data.matrix.colour = [](Cell) { return mix(Theme::light().card, Theme::light().quiet, 0.4); };
        }
        return workings;
    }

    Canvas canvas;
    StepSettings settings;
    std::shared_ptr<const Trace> trace;
    Scene solved;
};

/// Sets the parts of one sheet down the page.
class Sheet {
public:
    Sheet(QPainter& painter, QSizeF size)
        : painter_(painter), room_(QRectF(QPointF(), size).adjusted(56, 48, -56, -48))
    {
    }

    void paint(const Exercise& exercise, const QString& number, bool key)
    {
        const QString name = exercise.settings.algorithm->name;
        write(key ? Tr::tr("%1: the answers").arg(name) : name, mapFont(24, QFont::DemiBold), 2);
        write(number, mapFont(12), 12);
        if (!key)
            line(Tr::tr("Name"), {});
        write(exercise.instructions(), mapFont(14), 0);
        picture(key ? exercise.solved : exercise.unsolved(), 300);

        const double answers = 40.0 * static_cast<double>(exercise.solved.strips.size() + 1) + 24;
        Workings workings = key ? *exercise.solved.workings : exercise.blanks();
        workings.line = -1;
        workings.data.currentRow.reset();
        paintWorkings(painter_, workings, room_.adjusted(0, 0, 0, -answers), Theme::light(), true);
        room_.setTop(room_.bottom() - answers + 10);
        for (const Strip& strip : exercise.solved.strips)
            line(strip.heading, key ? strip.items.join(";  ") : QString());
        if (key)
            line(Tr::tr("At the end"), exercise.solved.subtitle);
        else if (const QString wanted = exercise.totalWanted(); !wanted.isEmpty())
            line(wanted, {});
    }

private:
    void write(const QString& text, const QFont& font, double gapAfter)
    {
        QRectF used;
        painter_.setFont(font);
        painter_.setPen(QColor(Theme::light().ink));
        painter_.drawText(room_, Qt::TextWordWrap | Qt::TextDontClip, text, &used);
        room_.setTop(used.bottom() + gapAfter);
    }

    /// With no `answer`, a line to write on.
    void line(const QString& heading, const QString& answer)
    {
        constexpr double indent = 130;
        const double top = room_.top();
        write(heading, mapFont(14, QFont::DemiBold), 0);
        if (answer.isEmpty())
            painter_.fillRect(QRectF(room_.left() + indent, room_.top(), room_.width() - indent, 0.8),
                              QColor(Theme::light().edge));
        painter_.setFont(mapFont(14));
        painter_.drawText(QRectF(room_.left() + indent, top, room_.width() - indent, 54), Qt::TextWordWrap,
                          answer);
        room_.setTop(top + 40);
    }

    void picture(Scene scene, double height)
    {
        scene.title.clear();
        scene.legend.clear();
        scene.strips.clear();
        const QSizeF size(room_.width(), height);
        const Viewport viewport{cameraShowing(scene.drawing->bounds, {scene}, size), size};
        scene.transparent = true;
        painter_.save();
        painter_.translate(room_.topLeft());
        paintGeometry(painter_, scene, viewport, 6);
        paintPaneAnnotations(painter_, scene, viewport, true);
        painter_.restore();
        room_.setTop(room_.top() + height);
    }

    QPainter& painter_;
    QRectF room_;
};

} // namespace

SettingList WorksheetSettings::list()
{
    SettingList list;
    list.add("algorithm", algorithm, keywordFormat(stepKeywords()));
    list.add("students", students, numberFormat<std::size_t>(1, 1000));
    list.add("vertices", vertices, numberFormat<std::size_t>(fewestPracticeVertices, mostPracticeVertices));
    list.add("seed", seed, numberFormat<std::uint64_t>(0, 999'999'999));
    list.add("paper", letter, keywordFormat<bool>({{"a4", false}, {"letter", true}}));
    return list;
}

std::vector<std::shared_ptr<const Network>> worksheetGraphs(const WorksheetSettings& settings)
{
    Random random(settings.seed);
    std::vector<std::shared_ptr<const Network>> graphs;
    std::set<std::set<std::tuple<VertexId, VertexId, double>>> seen;
    for (std::size_t tries = 0; graphs.size() < settings.students; ++tries) {
        if (tries > 50 * settings.students)
            throw Failure(Tr::tr("there are only %n different graph(s) of this size; choose more vertices",
                                 nullptr, graphs.size()));
        Network graph =
            practiceGraph(settings.algorithm->practice,
                          settings.vertices.value_or(settings.algorithm->practiceVertices), random);
        std::set<std::tuple<VertexId, VertexId, double>> arcs;
        for (const Arc& arc : allArcsOf(graph))
            arcs.emplace(arc.tail, arc.head, graph.attributes.front().forward[arc.road]);
        if (seen.insert(arcs).second)
            graphs.push_back(std::make_shared<Network>(std::move(graph)));
    }
    return graphs;
}

QString answerKeyBeside(const QString& path)
{
    return path.chopped(QFileInfo(path).suffix().size() + 1) + "-key.pdf";
}

void writeWorksheets(const QString& path, const QString& keyPath, const WorksheetSettings& settings,
                     const Task& task)
{
    const auto graphs = worksheetGraphs(settings);
    const QSizeF inches = settings.letter ? QSizeF(8.5, 11) : QSizeF(210, 297) / 25.4;
    for (const bool key : {false, true}) {
        writePdf(key ? keyPath : path, settings.algorithm->name, inches,
                 [&](QPainter& painter, const std::function<void()>& newPage) {
                     for (std::size_t index = 0; index < graphs.size(); ++index) {
                         task.report((key + static_cast<double>(index) / static_cast<double>(graphs.size())) /
                                     2);
                         if (index > 0)
                             newPage();
                         Sheet(painter, inches * 96)
                             .paint(Exercise(graphs[index], *settings.algorithm, task.silent()),
                                    Tr::tr("Sheet %1 of set %2").arg(index + 1).arg(settings.seed), key);
                     }
                 });
    }
}

} // namespace wayfront
