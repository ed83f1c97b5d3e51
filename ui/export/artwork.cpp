#include "artwork.h"

#include "maps/files/output_file.h"
#include "maps/pictures/bitmap_files.h"
#include "ui/export/tikz.h"
#include "ui/render/panes.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace wayfront {
namespace {

/// Qt's SVG cannot clip, so each pane is drawn apart and then put in a group that does.
QByteArray svgOfPane(const Artwork& artwork, std::size_t pane, const Task& task)
{
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setSize(artwork.pixels);
    generator.setResolution(96);
    QPainter painter(&generator);
    artwork.paintPane(painter, pane, task);
    painter.end();
    QString body = QString::fromUtf8(buffer.data());
    body = body.mid(body.indexOf("<defs>"));
    body.truncate(body.lastIndexOf("</svg>"));
    // Qt opens a group for every change of state, and leaves most of them empty.
    body.remove(QRegularExpression("<g [^>]*>\\s*</g>\\s*"));
    body.replace(QRegularExpression("font-family=\"[^\"]*\""),
                 "font-family=\"Inter, 'DejaVu Sans', sans-serif\"");
    body.replace(QRegularExpression("( id=\"|=\"url\\(#)"), QStringLiteral("\\1pane%1-").arg(pane));
    body.remove(QRegularExpression("[\\x00-\\x08\\x0b-\\x1f]"));
    const QRectF area = paneRect(artwork.pixels, artwork.panes, pane);
    return (QStringLiteral("<clipPath id=\"pane%1\"><rect x=\"%2\" y=\"0\" width=\"%3\" "
                           "height=\"%4\"/></clipPath>\n<g clip-path=\"url(#pane%1)\">\n")
                .arg(pane)
                .arg(area.x())
                .arg(area.width())
                .arg(area.height()) +
            body + "</g>\n")
        .toUtf8();
}

void writeSvg(const QString& path, const Artwork& artwork, const Task& task)
{
    writeFile(path, [&](QIODevice& file) {
        const QSizeF millimetres = QSizeF(artwork.pixels) * 25.4 / artwork.dpi;
        file.write(
            QStringLiteral(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" "
                "xmlns:xlink=\"http://www.w3.org/1999/xlink\" version=\"1.1\" width=\"%1mm\" height=\"%2mm\" "
                "viewBox=\"0 0 %3 %4\">\n<title>%5</title>\n")
                .arg(millimetres.width())
                .arg(millimetres.height())
                .arg(artwork.pixels.width())
                .arg(artwork.pixels.height())
                .arg(artwork.title.toHtmlEscaped().remove(QRegularExpression("[\\x00-\\x1f]")))
                .toUtf8());
        for (std::size_t pane = 0; pane < artwork.panes; ++pane)
            file.write(svgOfPane(artwork, pane, task));
        file.write("</svg>\n");
    });
}

} // namespace

QStringList imageSuffixes()
{
    return {"png", "jpg", "jpeg", "tif", "tiff", "svg", "pdf", "tex"};
}

void paintArtwork(QPainter& painter, const QRectF& area, const Artwork& artwork, const Task& task)
{
    for (std::size_t pane = 0; pane < artwork.panes; ++pane) {
        painter.save();
        painter.translate(area.topLeft());
        painter.scale(area.width() / artwork.pixels.width(), area.height() / artwork.pixels.height());
        painter.setClipRect(paneRect(artwork.pixels, artwork.panes, pane));
        artwork.paintPane(painter, pane, task);
        painter.restore();
    }
}

void writePdf(const QString& path, const QString& title, QSizeF inches,
              const std::function<void(QPainter&, const std::function<void()>&)>& paint)
{
    writeFile(path, [&](QIODevice& file) {
        QPdfWriter pdf(&file);
        pdf.setTitle(title);
        pdf.setCreator("Wayfront");
        pdf.setResolution(96);
        pdf.setPageSize(QPageSize(inches, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({0, 0, 0, 0});
        QPainter painter(&pdf);
        painter.setRenderHint(QPainter::Antialiasing);
        paint(painter, [&pdf] { pdf.newPage(); });
    });
}

void writeArtwork(const QString& path, const Artwork& artwork, Warnings& warnings, const Task& task)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (!imageSuffixes().contains(suffix))
        throw FileError(
            path,
            Tr::tr("nothing was saved, as the name must end in one of .%1").arg(imageSuffixes().join(", .")));
    if (suffix == "svg") {
        writeSvg(path, artwork, task);
        return;
    }
    if (suffix == "pdf" || suffix == "tex") {
        const QSizeF inches = QSizeF(artwork.pixels) / artwork.dpi;
        (suffix == "pdf" ? writePdf : writeTikz)(
            path, artwork.title, inches,
            [&](QPainter& painter, const auto&) { paintArtwork(painter, {{}, inches * 96}, artwork, task); });
        return;
    }
    constexpr int stripHeight = 1024;
    const int height = artwork.pixels.height();
    QImage strip;
    const auto row = [&](int index) {
        task.report(static_cast<double>(index) / height);
        if (index % stripHeight == 0)
            strip =
                artwork.strip(index, std::min(stripHeight, height - index), task.silent())
                    .convertToFormat(artwork.transparent ? QImage::Format_RGBA8888 : QImage::Format_RGB888);
        return strip.constScanLine(index % stripHeight);
    };
    const Bitmap bitmap{artwork.pixels, artwork.dpi, artwork.transparent, row, artwork.place};
    if (suffix.startsWith("tif") && !artwork.place)
        warnings.add(Tr::tr("The TIFF is not georeferenced, as it is not of one map"));
    (suffix == "png" ? writePng : suffix.startsWith("tif") ? writeTiff : writeJpeg)(path, bitmap);
}

} // namespace wayfront
