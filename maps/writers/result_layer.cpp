#include "result_layer.h"

#include <charconv>

namespace wayfront {
namespace {

constexpr std::size_t mostLayerRows = 10'000'000;

} // namespace

std::string exactText(double number)
{
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

void ResultLayer::addReal(double number)
{
    addCell(std::isfinite(number) ? exactText(number) : std::string(), Type::real);
}

void ResultLayer::addCell(std::string_view text, Type type)
{
    if (headed_) {
        cells.set(places.size(), column_, text);
        types[column_] = text.empty() ? types[column_] : std::max(types[column_], type);
        ++column_;
        return;
    }
    QString name = toQString(text);
    // A GeoPackage has columns of these two names itself.
    QStringList taken{"", "fid", "geom"};
    for (std::size_t column = 0; column < cells.columnCount(); ++column)
        taken << toQString(cells.nameOf(column));
    while (taken.contains(name, Qt::CaseInsensitive))
        name += '_';
    cells.column(name.toStdString());
    types.push_back(Type::integer);
}

void ResultLayer::place(const Network& owner, Place place)
{
    network = &owner;
    next_ = std::move(place);
}

void ResultLayer::endRow()
{
    task_.throwIfStopped();
    if (places.size() == mostLayerRows)
        throw Failure(Tr::tr("the layer would have more than the limit of %n row(s); a .csv has no limit",
                             nullptr, mostLayerRows));
    if (std::exchange(headed_, true))
        places.push_back(std::exchange(next_, {}));
    column_ = 0;
}

} // namespace wayfront
