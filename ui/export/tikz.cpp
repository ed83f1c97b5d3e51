#include "tikz.h"

#include "maps/files/output_file.h"
#include "maps/messages.h"
#include "ui/export/sketch.h"

#include <QFontMetricsF>
#include <QHash>

namespace wayfront {
namespace {

/// TeX holds a whole page in a memory of fixed size, which about twice this many points would fill.
constexpr qsizetype mostTikzPoints = 40'000;
constexpr double pointsPerPixel = 0.75;

QString tikzNumber(double value)
{
    // TeX's lengths end at 16,384 points.
    return QString::number(std::round(std::clamp(value, -15000.0, 15000.0) * 100) / 100 + 0.0);
}

QString tikzPoint(QPointF point)
{
    return '(' + tikzNumber(point.x()) + ',' + tikzNumber(point.y()) + ')';
}

/// Nothing if pdflatex's own fonts lack one of its letters.
std::optional<QString> inLatex(const QString& text)
{
    static const QHash<QChar, const char*> commands{{'\\', "$\\backslash$"},
                                                    {'{', "\\{"},
                                                    {'}', "\\}"},
                                                    {'$', "$\\mathdollar$"},
                                                    {'&', "\\&"},
                                                    {'#', "\\#"},
                                                    {'%', "\\%"},
                                                    {'_', "\\_"},
                                                    {'^', "\\^{}"},
                                                    {'~', "\\~{}"},
                                                    {'<', "$<$"},
                                                    {'>', "$>$"},
                                                    {'|', "$|$"},
                                                    {'"', "''"},
                                                    {'-', "-{}"},
                                                    {'`', "{}`"},
                                                    {u'→', "$\\rightarrow$"},
                                                    {u'←', "$\\leftarrow$"},
                                                    {u'↑', "$\\uparrow$"},
                                                    {u'↓', "$\\downarrow$"},
                                                    {u'↗', "$\\nearrow$"},
                                                    {u'↖', "$\\nwarrow$"},
                                                    {u'↘', "$\\searrow$"},
                                                    {u'↙', "$\\swarrow$"},
                                                    {u'∞', "$\\infty$"},
                                                    {u'−', "$-$"},
                                                    {u'–', "--{}"},
                                                    {u'≤', "$\\leq$"},
                                                    {u'≠', "$\\neq$"},
                                                    {u'·', "$\\cdot$"},
                                                    {u'×', "$\\times$"},
                                                    {u'…', "\\dots{}"},
                                                    {u'′', "$'$"},
                                                    {u'©', "(c)"},
                                                    {u'\u00a0', "~"},
                                                    {u'\u202f', "\\,"}};
    static const QString accented =
        QStringLiteral("ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ");
    QString latex;
    for (const QChar letter : text) {
        if (const char* command = commands.value(letter))
            latex += command;
        else if ((letter >= ' ' && letter <= '~') || accented.contains(letter))
            latex += letter;
        else
            return std::nullopt;
    }
    return latex;
}

class TikzPage {
public:
    explicit TikzPage(QSizeF size)
        : text_("\\noindent\\begin{tikzpicture}[x=0.75bp, y=-0.75bp, line cap=round, line join=round,\n"
                "  every node/.style={anchor=base, inner sep=0pt, font=\\sffamily}]\n"
                "\\clip (0,0) rectangle " +
                tikzPoint({size.width(), size.height()}) + ";\n")
    {
    }

    void add(const Sketch::Item& item)
    {
        if (item.clip != clip_) {
            text_ += clip_.isEmpty() ? "" : "\\end{scope}\n";
            clip_ = item.clip;
            if (!clip_.isEmpty())
                text_ += "\\begin{scope}\n\\clip " + tikzPoint(clip_.topLeft()) + " rectangle " +
                         tikzPoint(clip_.bottomRight()) + ";\n";
        }
        std::visit([this](const auto& drawn) { write(drawn); }, item.drawn);
    }

    qsizetype points() const { return points_; }

    QString text() const
    {
        QString definitions;
        for (const QString& hex : colours_)
            definitions += QStringLiteral("\\definecolor{c%1}{HTML}{%1}%\n").arg(hex);
        return definitions + text_ + (clip_.isEmpty() ? "" : "\\end{scope}\n") + "\\end{tikzpicture}\n";
    }

private:
    QString colour(const QString& use, const QColor& colour)
    {
        const QString hex = colour.name().mid(1).toUpper();
        if (!colours_.contains(hex))
            colours_ << hex;
        return use + "=c" + hex +
               (colour.alpha() < 255 ? ", " + use + " opacity=" + tikzNumber(colour.alphaF()) : QString());
    }

    void write(const Sketch::Shape& shape)
    {
        QStringList options;
        if (shape.fill.alpha() > 0)
            options << colour("fill", shape.fill);
        if (shape.stroke.alpha() > 0)
            options << colour("draw", shape.stroke)
                    << "line width=" + tikzNumber(shape.width * pointsPerPixel) + "bp";
        text_ += "\\path[" + options.join(", ") + ']';
        points_ += shape.path.elementCount() + 4;
        if (shape.ellipse) {
            text_ += ' ' + tikzPoint(shape.ellipse->center()) + " ellipse (" +
                     tikzNumber(shape.ellipse->width() / 2 * pointsPerPixel) + "bp and " +
                     tikzNumber(shape.ellipse->height() / 2 * pointsPerPixel) + "bp);\n";
            return;
        }
        forEachPiece(shape.path, [this, pieces = 0](char command, std::span<const QPointF> points) mutable {
            text_ += ++pieces % 6 == 0 ? "\n  " : " ";
            if (command == 'C')
                text_ += ".. controls " + tikzPoint(points[0]) + " and " + tikzPoint(points[1]) + " .. ";
            text_ += (command == 'L' ? "-- " : "") + tikzPoint(points.back());
        });
        text_ += ";\n";
    }

    void write(const Sketch::Text& text)
    {
        const std::optional<QString> latex = inLatex(text.text);
        const double width = QFontMetricsF(text.font).horizontalAdvance(text.text);
        const double scale = text.size / text.font.pixelSize();
        if (!latex) {
            QPainterPath letters;
            letters.addText(-width / 2, 0, text.font, text.text);
            write(Sketch::Shape{.path = QTransform()
                                            .translate(text.anchor.x(), text.anchor.y())
                                            .rotate(text.degrees)
                                            .scale(scale, scale)
                                            .map(letters),
                                .fill = text.colour});
            return;
        }
        // TeX's letters are narrower than ours, so a phrase keeps its beginning, and a label its middle.
        const bool phrase = text.text.size() > 12 && text.degrees == 0;
        QStringList options{colour("text", text.colour),
                            "scale=" + tikzNumber(text.size * pointsPerPixel / 10)};
        if (phrase)
            options << "anchor=base west";
        if (text.degrees != 0)
            options << "rotate=" + tikzNumber(-text.degrees);
        points_ += 20;
        text_ += "\\node[" + options.join(", ") + "] at " +
                 tikzPoint(text.anchor - QPointF(phrase ? width * scale / 2 : 0, 0)) + " {" +
                 (text.font.weight() >= QFont::DemiBold ? "\\textbf{" + *latex + '}' : *latex) + "};\n";
    }

    QString text_;
    QStringList colours_;
    QRectF clip_;
    qsizetype points_ = 0;
};

} // namespace

void writeTikz(const QString& path, const QString& title, QSizeF inches,
               const std::function<void(QPainter&, const std::function<void()>&)>& paint)
{
    writeFile(path, [&](QIODevice& file) {
        file.write(QStringLiteral(
                       "% %1\n% Made by Wayfront, for pdflatex. To use a picture in a document of your own, "
                       "copy it with\n"
                       "% its colours, and put it in \\resizebox{\\linewidth}{!}{...}.\n"
                       "\\documentclass{article}\n\\usepackage[papersize={%2in,%3in}, margin=0pt]{geometry}\n"
                       "\\usepackage{tikz}\n\\pagestyle{empty}\n\\topskip=0pt\n\\begin{document}\n")
                       .arg(title.simplified(), tikzNumber(inches.width() + 0.02),
                            tikzNumber(inches.height() + 0.02))
                       .toUtf8());
        const QSizeF size = inches * 96;
        Sketch sketch;
        const auto endPage = [&] {
            TikzPage page(size);
            for (const Sketch::Item& item : std::exchange(sketch.items, {}))
                page.add(item);
            if (page.points() > mostTikzPoints)
                throw FileError(path, Tr::tr("the picture has more detail than TeX can hold; zoom in, or "
                                             "save a PDF and include that"));
            file.write(page.text().toUtf8());
        };
        drawInto(sketch, size, [&](QPainter& painter) {
            paint(painter, [&] {
                endPage();
                file.write("\\newpage\n");
            });
        });
        endPage();
        file.write("\\end{document}\n");
    });
}

} // namespace wayfront
