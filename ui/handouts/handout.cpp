#include "handout.h"

#include "ui/export/tikz.h"
#include "ui/handouts/web_page.h"
#include "ui/render/lettering.h"
#include "ui/text/format.h"

#include <QFontMetricsF>
#include <QPainter>

#include <set>

namespace wayfront {
namespace {

constexpr std::size_t mostStepsOfFigure = 2000;
/// Each page of a city holds its thousands of roads anew.
constexpr std::size_t mostPagesOfMap = 10;

/// Paints a page for each step, with its part's caption above and its number below.
class StepPages {
public:
    StepPages(const Handout& handout, ImageOptions options, QSizeF size)
        : handout_(handout), options_(std::move(options)),
          body_(QRectF(QPointF(), size).adjusted(24, 24, -24, -36))
    {
        options_.paper = {};
        options_.title.clear();
        options_.dpi = 0;
        options_.workings = true;
    }

    void paint(QPainter& painter, const std::function<void()>& newPage, Warnings& warnings, const Task& task)
    {
        const auto parts = static_cast<double>(handout_.parts.size());
        for (std::size_t index = 0, pages = 0; index < handout_.parts.size(); ++index) {
            const Handout::Part& part = handout_.parts[index];
            const Handout::Film& film = handout_.films[part.film];
            const QRectF caption =
                part.caption.isEmpty()
                    ? QRectF(body_.topLeft(), QSizeF())
                    : QFontMetricsF(mapFont(17)).boundingRect(body_, Qt::TextWordWrap, part.caption);
            const QRectF area = body_.adjusted(
                0, part.caption.isEmpty() ? 0 : std::min(caption.height() + 12, body_.height() / 2), 0, 0);
            const Page page = pageFor(part, area.size(), warnings, task.silent());
            for (const std::size_t step : stepsKept(handout_, part.film, mostPagesOfMap, warnings)) {
                if (step < part.first || step > part.last)
                    continue;
                task.report(
                    (static_cast<double>(index) + static_cast<double>(step - part.first) /
                                                      static_cast<double>(part.last - part.first + 1)) /
                    parts);
                if (pages++ > 0)
                    newPage();
                painter.setFont(mapFont(17));
                painter.setPen(QColor(Theme::light().ink));
                painter.drawText(QRectF(body_.topLeft(), area.topRight()), Qt::TextWordWrap, part.caption);
                paintArtwork(painter, area, page.artworkOf(film.figureAt(step)), task.silent());
                paintFooter(painter, index, step);
            }
        }
    }

private:
    Page pageFor(const Handout::Part& part, QSizeF size, Warnings& warnings, const Task& task) const
    {
        const Handout::Film& film = handout_.films[part.film];
        Figure last = film.figureAt(film.steps - 1);
        if (!part.area.empty())
            last.front().focus = last.back().focus = part.area;
        ImageOptions options = options_;
        options.pixels = (size * 2).toSize();
        Page page(last, options);
        if (last.front().drawing->network->geographic)
            page.fetchBasemap(last, warnings, task);
        return page;
    }

    void paintFooter(QPainter& painter, std::size_t index, std::size_t step) const
    {
        const std::size_t steps = handout_.films[handout_.parts[index].film].steps;
        const QString text = joined(
            {handout_.title,
             handout_.parts.size() > 1
                 ? Tr::tr("Slide %1 of %2").arg(formatCount(index + 1), formatCount(handout_.parts.size()))
                 : QString(),
             steps > 1 ? Tr::tr("Step %1 of %2").arg(formatCount(step + 1), formatCount(steps)) : QString()});
        paintCentredText(painter, {body_.center().x(), body_.bottom() + 16}, text, mapFont(12),
                         Theme::light().faintInk);
    }

    const Handout& handout_;
    ImageOptions options_;
    QRectF body_;
};

} // namespace

Handout handoutOf(const Animation& animation, const QString& title, const Task& task)
{
    return {title, {{animation.steps, animation.prepare(task)}}, {{.last = animation.steps - 1}}};
}

std::vector<std::size_t> stepsKept(const Handout& handout, std::size_t film, std::size_t mostOfMap,
                                   Warnings& warnings)
{
    const std::size_t steps = handout.films[film].steps;
    const bool small = handout.films[film].figureAt(0).front().drawing->textbookSized;
    const std::size_t count = std::min(steps, small ? mostStepsOfFigure : mostOfMap);
    if (count < steps)
        warnings.add(
            Tr::tr("Of a recording with %n step(s), the handout shows %1, evenly spread", nullptr, steps)
                .arg(formatCount(count)));
    std::set<std::size_t> kept;
    for (std::size_t index = 0; index < count; ++index)
        kept.insert(count < 2 ? 0 : index * (steps - 1) / (count - 1));
    for (const Handout::Part& part : handout.parts) {
        if (part.film == film)
            kept.insert(part.first);
    }
    return {kept.begin(), kept.end()};
}

void writeHandout(const QString& path, Handout handout, const ImageOptions& options, Warnings& warnings,
                  const Task& task)
{
    if (!options.title.isEmpty())
        handout.title = options.title;
    if (path.endsWith(".html", Qt::CaseInsensitive)) {
        writeWebPage(path, handout, warnings, task);
        return;
    }
    const bool tikz = path.endsWith(".tex", Qt::CaseInsensitive);
    const QSizeF inches = options.paper.isValid() ? options.paper / 25.4
                          : options.pixels.isValid()
                              ? QSizeF(options.pixels) * (12.0 / options.pixels.width())
                              : QSizeF(297, 210) / 25.4;
    ImageOptions used = options;
    if (tikz)
        used.basemap = {};
    (tikz ? writeTikz : writePdf)(
        path, handout.title, inches, [&](QPainter& painter, const std::function<void()>& newPage) {
            StepPages(handout, used, inches * 96).paint(painter, newPage, warnings, task);
        });
}

} // namespace wayfront
