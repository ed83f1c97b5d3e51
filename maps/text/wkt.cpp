#include "wkt.h"

#include "maps/text/words.h"

namespace wayfront {

std::vector<Point> parseLineString(std::string_view wkt)
{
    std::vector<Point> points;
    const std::size_t open = wkt.find('(');
    if (open != std::string_view::npos && wkt.ends_with("))") &&
        folded(wkt.substr(0, open)).starts_with("multilinestring"))
        return parseLineString("LINESTRING" + std::string(wkt.substr(open + 1, wkt.size() - open - 2)));
    if (open == std::string_view::npos || !folded(wkt.substr(0, open)).starts_with("linestring") ||
        !wkt.ends_with(')'))
        return {};
    for (const std::string_view pair : splitWords(wkt.substr(open + 1, wkt.size() - open - 2), ",")) {
        const auto numbers = splitWords(pair, " \n");
        if (numbers.size() < 2 || !parseReal(numbers[0]) || !parseReal(numbers[1]))
            return {};
        points.push_back({*parseReal(numbers[0]), *parseReal(numbers[1])});
        if (const bool finite = norm(points.back()) < 1e15; !finite)
            return {};
    }
    return points.size() > 1 ? points : std::vector<Point>();
}

} // namespace wayfront
