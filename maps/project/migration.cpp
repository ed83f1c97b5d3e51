#include "migration.h"

#include <QJsonArray>
#include <QTime>

// Users' files fix what is written here for good. It names no enum or constant of the program, so that a
// later change to those cannot change what an old project opens.

namespace wayfront {

namespace {

/// Moves the values of one tool's controls to their settings.
class Migration {
public:
    explicit Migration(QJsonObject controls) : controls_(std::move(controls)) {}

    QJsonValue operator[](const char* control) const { return controls_[control]; }
    const QJsonObject& settings() const { return settings_; }

    /// A key with a dot lies in an object of its own.
    void set(const QString& key, const QJsonValue& value)
    {
        const QStringList path = key.split('.');
        if (path.size() == 1) {
            settings_[key] = value;
            return;
        }
        QJsonObject group = settings_.value(path[0]).toObject();
        group[path[1]] = value;
        settings_[path[0]] = group;
    }

    void keep(const char* control, const char* key, QJsonValue::Type type)
    {
        if (controls_[control].type() == type)
            set(key, controls_.value(control));
    }
    void flag(const char* control, const char* key) { keep(control, key, QJsonValue::Bool); }
    void text(const char* control, const char* key) { keep(control, key, QJsonValue::String); }
    void number(const char* control, const char* key) { keep(control, key, QJsonValue::Double); }

    /// For a box whose lowest value meant that the program chooses.
    void numberOrNull(const char* control, const char* key, double lowest = 0, double unit = 1)
    {
        if (const QJsonValue value = controls_.value(control); value.isDouble())
            set(key, value.toDouble() > lowest ? QJsonValue(value.toDouble() * unit) : QJsonValue());
    }

    /// The keywords are in the order of the numbers that stood for them. An empty one was not on offer.
    void choice(const char* control, const char* key, const QStringList& keywords)
    {
        if (const QString keyword = keywords.value(controls_[control].toInt(-1)); !keyword.isEmpty())
            set(key, keyword);
    }

    /// For the list of a tool with several studies. Each entry is a study, and after a slash its map.
    void view(const QStringList& views)
    {
        const QStringList parts = views.value(controls_["show"].toInt(-1)).split('/', Qt::SkipEmptyParts);
        if (!parts.isEmpty())
            set("study", parts[0]);
        if (parts.size() > 1)
            set(parts[0] + ".map", parts[1]);
    }

private:
    const QJsonObject controls_;
    QJsonObject settings_;
};

/// A map's cost was its time unless another was chosen, and only a time was shown in minutes.
bool costInMinutes(const Migration& old, bool onMap)
{
    return onMap && old["cost"].toString("time") == "time";
}

void migrateRouting(Migration& old, const QStringList& algorithms)
{
    old.choice("algorithm", "algorithm", algorithms);
    old.text("cost", "cost");
    if (old["resource"].isString())
        old.set("resources", QJsonArray{old["resource"]});
    old.number("slack", "slack");
    old.numberOrNull("landmarks", "landmarks");
    old.number("period", "period");
    old.choice("bounds", "bounds", {"tight", "least-time", "top-speed"});
    old.flag("timed", "timed");
    if (const QTime time = QTime::fromString(old["departure"].toString(), Qt::ISODate); time.isValid())
        old.set("depart", time.toString(time.second() == 0 ? "HH:mm" : "HH:mm:ss"));
}

void migrateTraverse(Migration& old)
{
    const QStringList traversals{"bfs", "ccs", "dfs", "jacobi", "gauss-seidel", "unsigned-ccs"};
    old.choice("left", "algorithm", traversals);
    old.choice("right", "beside", traversals);
    old.text("startVertex", "from");
    old.choice("numbering", "numbering", {"file", "random", "reversed", "distance", "geography"});
    old.number("shuffle", "seed");
    old.keep("swaps", "swaps", QJsonValue::Array);
    old.flag("allComponents", "all_components");
    old.flag("ignoreOneWays", "ignore_one_ways");
    old.number("d", "d");
    old.number("regularise", "regularise");
    old.flag("masking", "masking");
    if (old["stepBy"].isDouble())
        old.set("by_vertex", old["stepBy"] == 1);
    old.flag("predict", "predict");
    old.flag("explain", "explain");
    old.number("step", "step");
}

void migrateSteps(Migration& old)
{
    old.choice("algorithm", "algorithm",
               {"dijkstra", "alt", "revtree", "assembly", "reachability", "hfindmcs", "hfindmib"});
    old.text("from", "from");
    old.text("to", "to");
    old.numberOrNull("landmarks", "landmarks");
    old.numberOrNull("limit", "limit");
    old.number("step", "step");
    // Its searches always had a target and left out arcs into settled vertices, and its steps count so.
    old.set("stop_at_target", true);
    old.set("skip_settled", true);
}

void migrateRoute(Migration& old, bool onMap)
{
    const QStringList algorithms{"dijkstra", "alt", "adaptive-alt", "", "", "hierarchy"};
    migrateRouting(old, algorithms);
    old.choice("routeMode", "find", {"best", "within-limit", "isochrones"});
    old.text("from", "from");
    old.text("to", "to");
    old.choice("beside", "beside", algorithms);
    // Choosing a second algorithm ticked this box.
    if (old.settings().contains("beside") && old["routeMode"].toInt() == 0)
        old.set("show_search", true);
    old.flag("showSearch", "show_search");
    // The slider was not stored, so a limit opened as if it had been typed.
    if (old["limit"].toDouble() > 0) {
        old.set("limits", QJsonArray{old["limit"]});
        old.set("limit_position", QJsonValue());
    }
    old.numberOrNull("bandStep", "band_width", 0, costInMinutes(old, onMap) ? 60 : 1);
}

void migrateTraffic(Migration& old, bool onMap)
{
    migrateRouting(old, {"dijkstra", "alt", "adaptive-alt", "revtree", "exact", "hierarchy"});
    old.choice("trafficMode", "show", {"trips", "side-by-side", "trunk-roads", "slowdown"});
    const bool slowdown = old["trafficMode"] == 3;
    // Choosing the slowdown chose this scale.
    if (slowdown)
        old.set("scale", "linear");
    old.choice("scale", "scale", {"log", "linear", "quantile"});
    old.choice("palette", "palette", {"heat", "ocean", "blue-red"});
    // A step was half an hour while the timeline was the day, and otherwise a move of a landmark.
    const bool day = slowdown || (old["timed"].toBool() && (!onMap || costInMinutes(old, onMap)));
    if (!day)
        old.number("step", "step");
    else if (old["step"].isDouble())
        old.set("depart",
                QTime(0, 0).addSecs(std::clamp(old["step"].toInt(), 0, 47) * 1800).toString("HH:mm"));
}

void migrateClosures(Migration& old, bool onMap)
{
    migrateRouting(old, {"", "alt", "", "revtree", "", "hierarchy"});
    old.view({"impact/change", "impact/side-by-side", "critical", "congestion/load",
              "congestion/side-by-side", "congestion/change"});
    old.number("critical.top", "critical.top");
    old.numberOrNull("critical.cutOffCost", "critical.cut_off_cost", 0, costInMinutes(old, onMap) ? 60 : 1);
    if (const QString gap = old["congestion.gap"].toString();
        QStringList{"1e-3", "1e-4", "1e-5", "1e-6", "1e-8"}.contains(gap))
        old.set("congestion.gap", gap.toDouble());
    old.number("congestion.demandScale", "congestion.demand_scale");
    old.number("congestion.tollWeight", "congestion.toll_weight");
    old.number("congestion.distanceWeight", "congestion.distance_weight");
}

void migrateStructures(Migration& old, bool onMap)
{
    // It showed every shape, of the graph as the file has it.
    if (onMap) {
        old.set("bicliques.simplify", false);
        old.set("bicliques.blocks_first", false);
    }
    old.view({"bicliques/shapes", "bicliques/density", "bicliques/over-traffic", "submatrices"});
    old.number("bicliques.resultLimit", "bicliques.max_results");
    const QJsonArray shapes = old["bicliques.hidden"].toArray();
    QJsonArray hidden;
    for (const QJsonValue shape : shapes)
        hidden.append(QStringLiteral("%1x%2").arg(shape[0].toInt()).arg(shape[1].toInt()));
    if (!hidden.isEmpty())
        old.set("bicliques.hidden_shapes", hidden);
    old.choice("submatrices.method", "submatrices.algorithm", {"auto", "hfindmcs", "cbo"});
    old.number("submatrices.resultLimit", "submatrices.max_results");
    old.flag("submatrices.vertexGraph", "submatrices.vertex_graph");
}

void migrateMatrices(Migration& old)
{
    old.view({"distances/closeness", "distances/eccentricity", "distances/matrix", "distances/between",
              "reachability/matrix", "reachability/from-here", "reachability/to-here",
              "reachability/components", "reachability/weak-points"});
    old.text("distances.cost", "distances.cost");
    old.choice("distances.algorithm", "distances.algorithm", {"assembly", "dijkstra"});
    old.numberOrNull("distances.maxDegree", "distances.max_degree");
    old.numberOrNull("distances.maxGrowth", "distances.max_growth", -1);
    old.number("distances.minVertices", "distances.min_vertices");
    old.choice("reachability.method", "reachability.algorithm", {"auto", "squaring"});
    old.text("reachability.here", "reachability.here");
}

} // namespace

QJsonObject settingsFromVersion1(const QString& tool, const QJsonObject& stored, bool onMap)
{
    Migration old(stored);
    if (tool == "map")
        old.flag("showIslands", "islands");
    else if (tool == "traverse")
        migrateTraverse(old);
    else if (tool == "steps")
        migrateSteps(old);
    else if (tool == "route")
        migrateRoute(old, onMap);
    else if (tool == "traffic")
        migrateTraffic(old, onMap);
    else if (tool == "closures")
        migrateClosures(old, onMap);
    else if (tool == "structures")
        migrateStructures(old, onMap);
    else if (tool == "matrices")
        migrateMatrices(old);
    return old.settings();
}

} // namespace wayfront
