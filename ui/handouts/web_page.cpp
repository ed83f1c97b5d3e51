#include "web_page.h"

#include "maps/files/output_file.h"
#include "ui/export/sketch.h"
#include "ui/render/annotations.h"
#include "ui/render/legend.h"
#include "ui/render/painter_renderer.h"
#include "ui/scene/scenery.h"
#include "ui/scene/workings.h"
#include "ui/text/format.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QPainter>

// The types at the top of resources/player/player.js describe the data that is written here.

namespace wayfront {
namespace {

constexpr std::size_t mostFramesOfMap = 60;

/// Steps differ in little, so each value is stored once and known by its index.
class ValuePool {
public:
    int operator()(const QJsonValue& value)
    {
        const QByteArray key = value.isString()
                                   ? value.toString().toUtf8()
                                   : '\0' + QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
        if (const auto found = indices_.constFind(key); found != indices_.cend())
            return *found;
        values_.append(value);
        return *indices_.insert(key, static_cast<int>(values_.size()) - 1);
    }

    const QJsonArray& values() const { return values_; }

private:
    QHash<QByteArray, int> indices_;
    QJsonArray values_;
};

double toTenths(double value)
{
    return std::round(value * 10) / 10;
}

QString cssColour(const QColor& colour)
{
    return colour.alpha() == 0 ? QStringLiteral("none")
           : colour.alpha() == 255
               ? colour.name()
               : colour.name() + QString::number(colour.alpha(), 16).rightJustified(2, '0');
}

/// The SVG path of each unbroken line.
QStringList svgLines(const Sketch::Shape& shape)
{
    const auto point = [](QPointF at) {
        return QString::number(toTenths(at.x())) + ' ' + QString::number(toTenths(at.y()));
    };
    if (shape.ellipse) {
        const QRectF& box = *shape.ellipse;
        const QString arc = 'a' + point({box.width() / 2, box.height() / 2}) + " 0 1 0 ";
        return {'M' + point({box.left(), box.center().y()}) + arc + point({box.width(), 0}) + arc +
                point({-box.width(), 0})};
    }
    QStringList lines;
    forEachPiece(shape.path, [&](char command, std::span<const QPointF> points) {
        if (command == 'M')
            lines.emplace_back();
        for (const QPointF at : points)
            lines.back() += std::exchange(command, ' ') + point(at);
    });
    return lines;
}

class PageData {
public:
    QJsonObject pane(const Scene& step, const Viewport& viewport, bool withQuestion, const Task& task)
    {
        const Scene scene = withScenery({step}).front();
        const Scene bare = withoutFurniture(scene);
        QJsonObject json{{"title", pool_(scene.title)},
                         {"sentence", pool_(scene.subtitle)},
                         {"picture", picture(viewport.size, [&](QPainter& painter) {
                              paintGeometry(painter, bare, viewport, 2, task);
                              paintPaneAnnotations(painter, bare, viewport, true);
                          })}};
        const Legend legend(scene, 380, viewport.camera.pixelsPerUnit);
        if (!legend.size().isEmpty())
            json["legend"] = picture(legend.size(), [&](QPainter& painter) { legend.paint(painter, {}); });
        QJsonArray strips;
        for (const Strip& strip : scene.strips) {
            QStringList items = strip.items;
            if (strip.more > 0)
                items.insert(strip.keepsEnd ? 0 : items.size(), '+' + formatCount(strip.more));
            strips.append(pool_(QJsonArray::fromStringList(QStringList{strip.heading} + items)));
        }
        json["strips"] = strips;
        if (!scene.workings)
            return json;
        const Workings& workings = *scene.workings;
        json["code"] = pool_(QJsonArray::fromStringList(workings.pseudocode));
        json["line"] = workings.line;
        json["heading"] = pool_(workings.data.heading);
        if (!workings.data.columns.empty())
            json["table"] = table(workings.data);
        if (const MatrixPicture& cells = workings.data.matrix;
            cells.rows > 0 && std::max(cells.rows, cells.columns) <= 40)
            json["matrix"] = matrix(cells);
        if (workings.question && withQuestion)
            json["question"] = question(*workings.question, *scene.drawing, viewport);
        return json;
    }

    const QJsonArray& pool() const { return pool_.values(); }

    /// The page sets these as text of its own, which a phone can flow.
    static Scene withoutFurniture(Scene scene)
    {
        scene.title.clear();
        scene.legend.clear();
        scene.ramp.reset();
        scene.strips.clear();
        return scene;
    }

private:
    int picture(QSizeF size, const std::function<void(QPainter&)>& paint)
    {
        Sketch sketch;
        drawInto(sketch, size, paint);
        QJsonArray layers;
        QJsonArray style;
        std::vector<int> lines;
        bool mergeable = false;
        const auto flush = [&] {
            if (lines.empty())
                return;
            // In order, they can be stored as small differences.
            std::ranges::sort(lines);
            QJsonArray gaps;
            for (int last = 0; const int line : std::exchange(lines, {}))
                gaps.append(line - std::exchange(last, line));
            layers.append(pool_(QJsonObject{{"style", pool_(style)}, {"lines", gaps}}));
        };
        for (const Sketch::Item& item : sketch.items) {
            if (const auto* text = std::get_if<Sketch::Text>(&item.drawn)) {
                flush();
                layers.append(
                    pool_(QJsonObject{{"text", text->text},
                                      {"at", QJsonArray{toTenths(text->anchor.x()),
                                                        toTenths(text->anchor.y()), toTenths(text->degrees)}},
                                      {"font", pool_(QJsonArray{toTenths(text->size), text->font.weight(),
                                                                cssColour(text->colour)})}}));
                continue;
            }
            const auto& shape = std::get<Sketch::Shape>(item.drawn);
            const QJsonArray own{cssColour(shape.fill), cssColour(shape.stroke), toTenths(shape.width)};
            const bool merges = shape.fill.alpha() == 0 || (shape.ellipse && shape.stroke.alpha() == 0);
            if (!std::exchange(mergeable, merges) || !merges || own != style)
                flush();
            style = own;
            for (const QString& line : svgLines(shape))
                lines.push_back(pool_(line));
        }
        flush();
        return pool_(QJsonObject{{"size", QJsonArray{std::ceil(size.width()), std::ceil(size.height())}},
                                 {"layers", layers}});
    }

    /// A long table is cut down to the rows around the current one.
    int table(const StepData& data)
    {
        const std::size_t count = data.rows <= 60 ? data.rows : 5;
        const std::size_t first =
            std::min(std::max(data.currentRow.value_or(0), count / 2) - count / 2, data.rows - count);
        QJsonArray headings;
        for (const ResultColumn& column : data.columns)
            headings.append(column.heading);
        QJsonArray rows;
        for (std::size_t row = first; row < first + count; ++row) {
            QJsonArray cells;
            for (const ResultColumn& column : data.columns)
                cells.append(column.text(row));
            rows.append(pool_(cells));
        }
        return pool_(QJsonObject{
            {"headings", pool_(headings)},
            {"rows", rows},
            {"current", data.currentRow ? static_cast<int>(*data.currentRow - first) : -1},
            {"note", count == data.rows ? QString()
                                        : Tr::tr("Rows %1 to %2 of %3")
                                              .arg(formatCount(first + 1), formatCount(first + count),
                                                   formatCount(data.rows))}});
    }

    int matrix(const MatrixPicture& picture)
    {
        const auto cell = [this](const QString& text, std::optional<QRgb> fill) {
            return pool_(fill ? QJsonArray{text, cssColour(*fill), cssColour(inkOn(*fill))}
                              : QJsonArray{text});
        };
        QJsonArray heads{cell({}, {})};
        for (std::size_t column = 0; column < picture.columns; ++column)
            heads.append(cell(picture.columnLabel(column), {}));
        QJsonArray rows{pool_(heads)};
        for (std::size_t row = 0; row < picture.rows; ++row) {
            QJsonArray cells{cell(picture.rowLabel(row), {})};
            for (std::size_t column = 0; column < picture.columns; ++column)
                cells.append(cell(picture.text ? picture.text({row, column}) : QString(),
                                  picture.colour({row, column})));
            rows.append(pool_(cells));
        }
        return pool_(rows);
    }

    int question(const Question& asked, const Drawing& drawing, const Viewport& viewport)
    {
        QJsonArray choices;
        for (const Question::Choice& choice : asked.choices) {
            QJsonObject json{{"text", choice.text}, {"right", choice.right}};
            if (choice.vertex != noVertex) {
                const QPointF at = viewport.toScreen(drawing.vertices[choice.vertex]);
                json["at"] = QJsonArray{toTenths(at.x()), toTenths(at.y())};
            }
            choices.append(pool_(json));
        }
        return pool_(QJsonObject{{"prompt", asked.prompt}, {"choices", choices}, {"all", asked.wantsAll}});
    }

    ValuePool pool_;
};

/// Narrow enough that its lettering can still be read on a phone.
Viewport viewportFor(const Handout& handout, std::size_t film)
{
    Figure figure{
        PageData::withoutFurniture(handout.films[film].figureAt(handout.films[film].steps - 1).front())};
    const Box& asked = std::ranges::find(handout.parts, film, &Handout::Part::film)->area;
    const Box area = asked.empty() ? subjectOf(figure) : asked;
    const Drawing& drawing = *figure.front().drawing;
    const double width = drawing.textbookSized && drawing.vertices.size() <= 30 ? 540 : 860;
    const double shape = (area.height() + drawing.vertexRoom / 4) / (area.width() + drawing.vertexRoom / 4);
    const QSizeF size(width, std::round((width - 92) * std::clamp(shape, 0.15, 1.0) + 122));
    return {cameraShowing(area, figure, size), size};
}

QJsonObject wordsOfPlayer()
{
    return {{"step", Tr::tr("Step %1 of %2")},
            {"slide", Tr::tr("Slide %1 of %2")},
            {"first", Tr::tr("To the start")},
            {"back", Tr::tr("Step back")},
            {"play", Tr::tr("Play or pause")},
            {"forward", Tr::tr("Step forward")},
            {"last", Tr::tr("To the end")},
            {"previousSlide", Tr::tr("Previous slide")},
            {"nextSlide", Tr::tr("Next slide")},
            {"quiz", Tr::tr("Quiz")},
            {"score", Tr::tr("Score: %1 of %2")},
            {"right", Tr::tr("The last answer was right.")},
            {"otherSide", Tr::tr("Right. Now the other side.")},
            {"wrong", Tr::tr("Not that one. Try again.")},
            {"more", Tr::tr("Right, and there are more.")},
            {"nextQuestion", Tr::tr("Next question")},
            {"noMore", Tr::tr("There are no more questions.")},
            {"hint", Tr::tr("Use the arrow keys, or swipe the picture.")}};
}

QByteArray playerFile(const char* name)
{
    QFile file(QStringLiteral(":/player/") + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QByteArray cssOfTheme(const Theme& theme)
{
    QString css = QStringLiteral(":root { color-scheme: %1;").arg(theme.dark ? "dark" : "light");
    for (const auto& [name, colour] : {std::pair("paper", theme.paper),
                                       {"ink", theme.ink},
                                       {"faint", theme.faintInk},
                                       {"card", theme.card},
                                       {"rule", theme.rule},
                                       {"accent", theme.blue},
                                       {"right", theme.green},
                                       {"wrong", theme.red},
                                       {"lit", mix(theme.card, theme.blue, 0.18)}})
        css += QStringLiteral(" --%1: %2;").arg(name, cssColour(colour));
    return css.toUtf8() + " }\n";
}

} // namespace

void writeWebPage(const QString& path, const Handout& handout, Warnings& warnings, const Task& task)
{
    PageData data;
    QJsonArray films;
    std::vector<std::vector<std::size_t>> kept;
    for (std::size_t index = 0; index < handout.films.size(); ++index) {
        const Handout::Film& film = handout.films[index];
        const std::vector<std::size_t>& steps =
            kept.emplace_back(stepsKept(handout, index, mostFramesOfMap, warnings));
        const Viewport viewport = viewportFor(handout, index);
        QJsonArray frames;
        for (const std::size_t step : steps) {
            task.report(
                (static_cast<double>(index) + static_cast<double>(step) / static_cast<double>(film.steps)) /
                static_cast<double>(handout.films.size()));
            QJsonArray panes;
            for (const Scene& scene : film.figureAt(step))
                panes.append(data.pane(scene, viewport, steps.size() == film.steps, task.silent()));
            frames.append(QJsonObject{{"step", static_cast<qint64>(step)}, {"panes", panes}});
        }
        films.append(frames);
    }
    QJsonArray parts;
    for (const Handout::Part& part : handout.parts) {
        const auto frameOf = [&steps = kept[part.film]](std::size_t step) {
            return static_cast<int>(std::ranges::upper_bound(steps, step) - steps.begin()) - 1;
        };
        parts.append(QJsonObject{{"caption", part.caption},
                                 {"film", static_cast<int>(part.film)},
                                 {"first", frameOf(part.first)},
                                 {"last", frameOf(part.last)},
                                 {"quiz", part.quiz}});
    }

    // With no "<" in the data, no label can end the script that holds it.
    const QByteArray json = QJsonDocument(QJsonObject{{"pool", data.pool()},
                                                      {"films", films},
                                                      {"parts", parts},
                                                      {"words", wordsOfPlayer()}})
                                .toJson(QJsonDocument::Compact)
                                .replace('<', "\\u003c");
    const QHash<QByteArray, QByteArray> fillings{
        //: The code of the language that these texts are in, such as "de".
        {"language", Tr::tr("en", "language code").toHtmlEscaped().toUtf8()},
        {"title", handout.title.toHtmlEscaped().toUtf8()},
        {"style", cssOfTheme(*handout.films.front().figureAt(0).front().theme) + playerFile("player.css")},
        {"data", json},
        {"script", playerFile("player.js")}};
    writeFile(path, [&](QIODevice& file) {
        // Every other piece is a name that stood between two "@".
        for (bool isName = false; const QByteArray& piece : playerFile("player.html").split('@'))
            file.write(std::exchange(isName, !isName) ? fillings[piece] : piece);
    });
}

} // namespace wayfront
