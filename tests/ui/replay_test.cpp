#include "harness/files.h"
#include "support/graphs.h"
#include "support/suite.h"
#include "ui/steps/step_study.h"

#include <set>

using namespace wayfront;
using namespace wayfront::test;

/// What is shown must be what happened: for every algorithm, the pictures and tables of its steps must add up
/// to its result.
class ReplayTest : public QObject {
    Q_OBJECT

    using Ends = std::set<QString>;

    struct Replay {
        Replay(const std::shared_ptr<const OpenNetwork>& open, const StepSettings& settings)
            : canvas(std::make_shared<Drawing>(open->network, Task()), Theme::light()),
              name(settings.algorithm->keyword)
        {
            const StepStudy study = studySteps(open, settings, {});
            for (std::size_t step = 0; step < study.size(); ++step)
                scenes.push_back(study.figureAt(step, canvas).front());
            result = study.traces.front()->result();
        }

        const Network& network() const { return canvas.network(); }
        const StepData& data() const { return scenes.back().workings->data; }
        QString label(std::size_t vertex) const
        {
            return toQString(network().labels[toId<VertexId>(vertex)]);
        }
        VertexId vertexOf(const QJsonValue& text) const
        {
            return toId<VertexId>(
                static_cast<std::size_t>(std::ranges::find(network().labels, text.toString().toStdString()) -
                                         network().labels.begin()));
        }

        /// The edges whose topmost stroke has this colour.
        std::multiset<Ends> edgesIn(const Scene& scene, QRgb colour) const
        {
            std::map<std::uint32_t, QRgb> topmost;
            for (const StrokeLayer& layer : scene.strokes) {
                for (const Stroke& stroke : layer.list->strokes()) {
                    if (layer.list->lines() == scene.drawing->roads)
                        topmost[stroke.line] = layer.colour.value_or(stroke.colour);
                }
            }
            std::multiset<Ends> edges;
            for (const auto& [road, drawn] : topmost) {
                if (const Road& edge = network().roads[toId<RoadId>(road)]; drawn == colour)
                    edges.insert({label(toIndex(edge.from)), label(toIndex(edge.to))});
            }
            return edges;
        }

        bool wasEverDrawn(const Ends& edge, QRgb colour) const
        {
            return std::any_of(scenes.begin(), scenes.end() - 1,
                               [&](const Scene& scene) { return edgesIn(scene, colour).contains(edge); });
        }

        QString cell(const QString& heading, std::size_t row) const
        {
            return std::ranges::find(data().columns, heading, &ResultColumn::heading)
                ->text(row)
                .replace(u'−', '-');
        }

        Canvas canvas;
        QString name;
        std::vector<Scene> scenes;
        QJsonObject result;
    };

    static std::multiset<Ends> edgesAlong(QJsonArray vertices, bool closed)
    {
        if (closed && !vertices.isEmpty())
            vertices.append(vertices.first());
        std::multiset<Ends> edges;
        for (qsizetype index = 1; index < vertices.size(); ++index)
            edges.insert({vertices[index - 1].toString(), vertices[index].toString()});
        return edges;
    }

    static std::set<Ends> distinct(const std::multiset<Ends>& edges) { return {edges.begin(), edges.end()}; }

    static void checkEverySentenceAndQuestion(const Replay& run)
    {
        for (const Scene& scene : run.scenes) {
            const Workings& workings = *scene.workings;
            QVERIFY2(scene.subtitle.endsWith('.') || scene.subtitle.endsWith('?'),
                     qPrintable(scene.subtitle));
            QVERIFY2(!scene.subtitle.contains('%') && workings.line >= 0 &&
                         workings.line < workings.pseudocode.size(),
                     qPrintable(scene.subtitle));
            if (workings.question) {
                QVERIFY2(std::ranges::any_of(workings.question->choices, &Question::Choice::right),
                         qPrintable(workings.question->prompt));
                QVERIFY(!workings.question->prompt.contains('%'));
            }
        }
    }

    static void checkRoute(const Replay& run)
    {
        const QJsonArray path = run.result["path"].toArray();
        const Theme& theme = Theme::light();
        QCOMPARE(run.edgesIn(run.scenes.back(), theme.purple), edgesAlong(path, false));
        // A hierarchy's search takes shortcuts, and two searches may meet at a vertex that neither settles.
        if (run.name == "hierarchy")
            return;
        for (const Ends& edge : edgesAlong(path, false))
            QVERIFY2(run.wasEverDrawn(edge, theme.purple), qPrintable(run.name));
        for (qsizetype index = 0; index < path.size() && run.name != "bidirectional"; ++index) {
            QCOMPARE(run.scenes.back().vertexFill(run.vertexOf(path[index])), theme.blue);
            if (index > 0 && run.result.contains("parent"))
                QCOMPARE(run.cell("Parent", toIndex(run.vertexOf(path[index]))), path[index - 1].toString());
        }
    }

    static void checkTables(const Replay& run)
    {
        // Bellman-Ford's are in the column of its last pass.
        const QString distances = run.name == "bellman-ford" ? run.data().columns.end()[-2].heading : "d";
        const std::map<QString, QString> headings{{"distance", distances},
                                                  {"parent", "Parent"},
                                                  {"discovered", "Discovered"},
                                                  {"finished", "Finished"}};
        for (const auto& [key, heading] : headings) {
            const QJsonObject values = run.result[key].toObject();
            for (auto value = values.begin(); value != values.end() && run.name != "floyd-warshall"; ++value)
                QCOMPARE(run.cell(heading, toIndex(run.vertexOf(value.key()))),
                         value->toVariant().toString());
        }
        const QJsonArray order = run.result["order"].toArray();
        for (qsizetype place = 0; place < order.size() && run.name != "assembly"; ++place)
            QCOMPARE(
                run.cell(run.name == "hierarchy" ? "Rank" : "Place", toIndex(run.vertexOf(order[place]))),
                QString::number(place + 1));
        const QJsonArray components = run.result["components"].toArray();
        for (qsizetype number = 0; number < components.size(); ++number) {
            for (const QJsonValue member : components[number].toArray())
                QCOMPARE(run.cell("Component", toIndex(run.vertexOf(member))), QString::number(number + 1));
        }
        for (const char* key : {"bicliques", "submatrices"}) {
            if (run.result.contains(key))
                QCOMPARE(std::ssize(run.result[key].toArray()), static_cast<qsizetype>(run.data().rows));
        }
    }

    static void checkMatrix(const Replay& run)
    {
        const MatrixPicture& matrix = run.data().matrix;
        int ones = 0;
        int greatest = 0;
        for (std::size_t row = 0; row < matrix.rows; ++row) {
            for (std::size_t column = 0; column < matrix.columns && matrix.text; ++column) {
                const QString text = matrix.text({row, column}).replace(u'−', '-');
                ones += text == "1";
                greatest = std::max(greatest, text.toInt());
                const QJsonValue distance = run.result["distance"][run.label(row)][run.label(column)];
                if (run.name == "floyd-warshall" && run.result["negative_cycle"].isNull())
                    QCOMPARE(text, distance.isUndefined() ? "∞" : distance.toVariant().toString());
            }
        }
        if (run.name == "reachability")
            QCOMPARE(ones, run.result["pairs"].toInt());
        if (run.name == "assembly")
            QCOMPARE(greatest, run.result["diameter"].toInt());
    }

    static void checkEdges(const Replay& run)
    {
        const Theme& theme = Theme::light();
        const Scene& last = run.scenes.back();
        for (const char* key : {"cycle", "negative_cycle"}) {
            if (run.result.contains(key))
                QCOMPARE(distinct(run.edgesIn(last, theme.purple)),
                         distinct(edgesAlong(run.result[key].toArray(), true)));
        }
        for (const auto& [key, colour] : {std::pair("edges", theme.blue), std::pair("cut", theme.purple)}) {
            std::multiset<Ends> edges;
            for (const QJsonValue pair : run.result[key].toArray())
                edges.merge(edgesAlong(pair.toArray(), false));
            if (run.result.contains(key))
                QCOMPARE(run.edgesIn(last, colour), edges);
        }
        if (!run.result.contains("parent") || run.result.contains("path") || run.name == "bellman-ford")
            return;
        std::multiset<Ends> tree;
        const QJsonObject parents = run.result["parent"].toObject();
        for (auto parent = parents.begin(); parent != parents.end(); ++parent) {
            tree.insert({parent.key(), parent->toString()});
            QVERIFY(run.wasEverDrawn({parent.key(), parent->toString()}, theme.purple));
        }
        QCOMPARE(run.edgesIn(last, theme.blue), tree);
    }

    static void check(const Replay& run)
    {
        QVERIFY(!run.result.isEmpty());
        checkEverySentenceAndQuestion(run);
        checkTables(run);
        checkMatrix(run);
        checkEdges(run);
        if (run.result.contains("path"))
            checkRoute(run);
    }

private Q_SLOTS:
    void everyAlgorithm_data()
    {
        QTest::addColumn<QString>("keyword");
        for (const StepAlgorithm& algorithm : stepAlgorithms())
            QTest::newRow(qPrintable(algorithm.keyword)) << algorithm.keyword;
    }

    /// Weights are small, so that ties are many.
    void everyAlgorithm()
    {
        QFETCH(const QString, keyword);
        const bool takesNegative =
            QStringList{"bellman-ford", "floyd-warshall", "prim", "kruskal"}.contains(keyword);
        std::size_t questions = 0;
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            Random random(seed);
            const std::size_t count = 2 + random.below(7);
            Network network = randomNetwork(random, count, random.below(3 * count), seed % 2 == 0, 1, 3);
            for (double& weight : network.attributes[0].forward)
                weight -= takesNegative && seed % 4 == 0 ? 2 : 0;
            const auto shared = std::make_shared<const Network>(std::move(network));
            const Replay run(
                std::make_shared<OpenNetwork>(OpenNetwork{.network = shared, .graph = Graph(*shared)}),
                {.algorithm = &stepAlgorithm(keyword),
                 .from = vertex(1),
                 .to = vertex(count),
                 .stopAtTarget = seed % 3 == 0,
                 .everyVertex = seed % 5 == 0,
                 .skipSettled = seed % 7 == 0});
            check(run);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString::number(seed)));
            for (const Scene& scene : run.scenes)
                questions += scene.workings->question.has_value();
        }
        QVERIFY(questions > 20);
    }

    /// Release 0.1 drew I, J, P, Q, R, though it never settled J.
    void altDrawsTheRouteThatItFound()
    {
        const auto open = openNetwork("sample:landmarks", {});
        const Replay run(open, {.algorithm = &stepAlgorithm("alt"), .from = vertex(9), .to = vertex(18)});
        QCOMPARE(run.result["cost"], 10);
        check(run);
    }

    void dijkstraStartsAtInfinityAndStopsInsideItsLoop()
    {
        const Replay run(openNetwork("sample:dijkstra", {}),
                         {.from = vertex(1), .to = vertex(6), .stopAtTarget = true});
        QCOMPARE(run.scenes.front().vertexNote(vertex(2)), "∞");
        const Workings& last = *run.scenes.back().workings;
        QCOMPARE(last.pseudocode[last.line], " if u is the target, stop");
        QVERIFY(std::ranges::count(run.scenes, "E → B offers 8 + 1 = 9, which is no better than 5.",
                                   &Scene::subtitle) == 1);
    }
};

WAYFRONT_SUITE(ReplayTest)
#include "replay_test.moc"
