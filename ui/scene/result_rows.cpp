#include "result_rows.h"

#include "ui/scene/edit_text.h"

namespace wayfront {
namespace {

class RoadFactRows : public RowWriter {
public:
    RoadFactRows(RowWriter& out, bool map, const EditedNetwork* edited)
        : out_(out), map_(map), edited_(edited)
    {
        if (edited && !edited->after.scenario.edits.empty())
            scenario_ = scenarioTitle(edited->network(), edited->after.scenario).toStdString();
    }

    void endRow() override
    {
        if (!std::exchange(headed_, true))
            addHeadings();
        else
            addFacts();
        network_ = nullptr;
        out_.endRow();
    }

    void countTripsOf(std::string_view demand) override { demand_ = demand; }
    bool isLayer() const override { return out_.isLayer(); }
    void placeOn(const Network& network, const Arc& arc) override
    {
        note(network, arc, 1);
        out_.placeOn(network, arc);
    }
    void placeOnPart(const Network& network, const Arc& arc, float from, float to) override
    {
        note(network, arc, std::abs(to - from));
        out_.placeOnPart(network, arc, from, to);
    }
    void placeAt(const Network& network, VertexId vertex) override { out_.placeAt(network, vertex); }
    void placeAtPoint(const Network& network, Point lonLat) override { out_.placeAtPoint(network, lonLat); }
    void placeAmong(const Network& network, std::span<const std::uint32_t> vertices,
                    std::span<const RoadId> roads) override
    {
        out_.placeAmong(network, vertices, roads);
    }

protected:
    void addText(std::string_view text) override
    {
        if (!headed_)
            headings_.emplace_back(text);
        out_.add(text);
    }
    void addReal(double number) override { out_.add(number); }
    void addInteger(std::int64_t number) override { out_.add(number); }

private:
    enum class Fact { name, roadClass, length, closed, scenario, direction, demand };

    void note(const Network& network, const Arc& arc, double share)
    {
        network_ = arc.road == noRoad ? nullptr : &network;
        arc_ = arc;
        share_ = share;
    }

    void addHeadings()
    {
        const bool roads = !headings_.empty() && headings_.front() == "road";
        const bool edits = !scenario_.empty();
        const auto add = [this](bool wanted, Fact fact, std::string_view heading) {
            if (wanted && std::ranges::count(headings_, heading) == 0) {
                facts_.push_back(fact);
                out_.add(heading);
            }
        };
        add(roads && map_, Fact::name, "name");
        add(roads && map_, Fact::roadClass, "class");
        add(roads && map_, Fact::length, "length_m");
        add(roads && (map_ || edits), Fact::closed, "closed");
        // The network's own roads are no result, and must read back as they are.
        add((roads && map_) || (edits && (roads || (isLayer() && headings_.front() != "id"))), Fact::scenario,
            "scenario");
        add(map_ && !demand_.empty(), Fact::direction, "direction");
        add(map_ && !demand_.empty(), Fact::demand, "demand");
    }

    std::string_view closedText() const
    {
        const CarriagewayEdit* edit = edited_ ? editOf(edited_->after.edits, arc_) : nullptr;
        if (edit && edit->closed)
            return "yes";
        if (edit && !edit->filters.empty())
            return "filter";
        return edit && !edit->closedHours.empty() ? "some hours" : "no";
    }

    std::string_view directionText() const
    {
        constexpr std::array points{"E", "NE", "N", "NW", "W", "SW", "S", "SE"};
        return points[eighthOfTurn(
            LocalPlane(network_->positions[arc_.tail])(network_->positions[arc_.head]))];
    }

    void addFacts()
    {
        for (const Fact fact : facts_) {
            if (fact == Fact::scenario)
                out_.add(scenario_);
            else if (fact == Fact::demand)
                out_.add(demand_);
            else if (!network_)
                out_.add("");
            else if (fact == Fact::name)
                out_.add(network_->nameOf(arc_.road));
            else if (fact == Fact::direction)
                out_.add(directionText());
            else if (fact == Fact::roadClass)
                out_.add(nameOf(network_->roads[arc_.road].roadClass));
            else if (fact == Fact::length)
                out_.add(
                    std::round(10 * share_ * network_->findAttribute(lengthAttribute)->forward[arc_.road]) /
                    10);
            else
                out_.add(closedText());
        }
    }

    RowWriter& out_;
    bool map_;
    const EditedNetwork* edited_;
    std::string scenario_;
    std::string demand_;
    bool headed_ = false;
    std::vector<std::string> headings_;
    std::vector<Fact> facts_;
    /// Of the row that is being written. Null if it lies on no road.
    const Network* network_ = nullptr;
    Arc arc_;
    double share_ = 1;
};

} // namespace

TableWriter withRoadFacts(TableWriter table, bool map, std::shared_ptr<const EditedNetwork> edited)
{
    return [table = std::move(table), map, edited = std::move(edited)](RowWriter& out) {
        RoadFactRows rows(out, map, edited.get());
        table(rows);
    };
}

} // namespace wayfront
