#include "pivot_scaling.h"

#include "core/support/random.h"

#include <numeric>

namespace wayfront {
namespace {

using Vector = std::vector<double>;

template <class Values>
double innerProduct(const Values& a, const Values& b)
{
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// Squares the distances, and takes the mean off every row and every column.
void centreSquares(PivotDistances& rows)
{
    const std::size_t vertices = rows.front().size();
    Vector columnMeans(vertices);
    for (std::vector<float>& row : rows) {
        const double mean = innerProduct(row, row) / static_cast<double>(vertices);
        for (std::size_t vertex = 0; vertex < vertices; ++vertex) {
            row[vertex] = static_cast<float>(row[vertex] * row[vertex] - mean);
            columnMeans[vertex] += row[vertex] / static_cast<double>(rows.size());
        }
    }
    for (std::vector<float>& row : rows) {
        for (std::size_t vertex = 0; vertex < vertices; ++vertex)
            row[vertex] -= static_cast<float>(columnMeans[vertex]);
    }
}

/// Finds the greatest eigenvalue and its vector by power iteration, and takes them out of the matrix.
std::pair<double, Vector> takeLeadingAxis(std::vector<Vector>& matrix, Random& random)
{
    Vector axis(matrix.size());
    std::ranges::generate(axis, [&] { return random.unit() - 0.5; });
    double value = 0;
    for (int round = 0; round < 100; ++round) {
        Vector next(axis.size());
        std::ranges::transform(matrix, next.begin(),
                               [&](const Vector& row) { return innerProduct(row, axis); });
        value = std::max(std::sqrt(innerProduct(next, next)), 1e-12);
        std::ranges::transform(next, axis.begin(), [value](double part) { return part / value; });
    }
    for (std::size_t row = 0; row < axis.size(); ++row) {
        for (std::size_t column = 0; column < axis.size(); ++column)
            matrix[row][column] -= value * axis[row] * axis[column];
    }
    return {value, axis};
}

} // namespace

std::vector<Point> pivotScaling(PivotDistances distances, const Task& task)
{
    const std::vector<float> fromFirst = distances.front();
    centreSquares(distances);
    std::vector<Vector> products(distances.size(), Vector(distances.size()));
    for (std::size_t row = 0; row < distances.size(); ++row) {
        task.throwIfStopped();
        for (std::size_t column = 0; column <= row; ++column)
            products[row][column] = products[column][row] = innerProduct(distances[row], distances[column]);
    }

    std::vector<Point> points(fromFirst.size());
    Random random(defaultSeed);
    for (double Point::* coordinate : {&Point::x, &Point::y}) {
        const auto [value, axis] = takeLeadingAxis(products, random);
        for (std::size_t pivot = 0; pivot < axis.size(); ++pivot) {
            const double weight = axis[pivot] / std::pow(value, 0.25);
            for (std::size_t vertex = 0; vertex < points.size(); ++vertex)
                points[vertex].*coordinate += weight * distances[pivot][vertex];
        }
    }

    double drawn = 1e-12;
    for (const Point point : points)
        drawn += norm(point - points.front());
    const double scale = std::accumulate(fromFirst.begin(), fromFirst.end(), 0.0) / drawn;
    for (Point& point : points)
        point = point * scale;
    return points;
}

} // namespace wayfront
