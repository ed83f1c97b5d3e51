#include "look.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QSvgRenderer>

namespace wayfront {
namespace {

QByteArray resourceText(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

class TintedIcon : public QIconEngine {
public:
    explicit TintedIcon(QByteArray svg) : svg_(std::move(svg)) {}

    QIconEngine* clone() const override { return new TintedIcon(svg_); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor colour = QApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::WindowText);
        QSvgRenderer(QByteArray(svg_).replace("currentColor", colour.name().toLatin1()))
            .render(painter, area);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    QByteArray svg_;
};

} // namespace

QPalette paletteOf(const Theme& theme)
{
    QPalette palette(QColor(mix(theme.card, theme.rule, 0.15)), QColor(theme.card));
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, QColor(theme.ink));
        palette.setColor(QPalette::Disabled, role, QColor(mix(theme.faintInk, theme.card, 0.45)));
    }
    palette.setColor(QPalette::Base, QColor(theme.dark ? theme.paper : theme.card));
    palette.setColor(QPalette::ToolTipBase, QColor(theme.card));
    palette.setColor(QPalette::PlaceholderText, QColor(theme.faintInk));
    palette.setColor(QPalette::Highlight, QColor(theme.blue));
    palette.setColor(QPalette::HighlightedText, QColor(inkOn(theme.blue)));
    return palette;
}

void prepareLook()
{
    // Fusion is the one style that follows a palette on every desktop.
    QApplication::setStyle("Fusion");
    QFont font = QApplication::font();
    font.setFamilies({"Inter", font.family()});
    font.setPointSizeF(std::max(font.pointSizeF(), 9.5));
    QApplication::setFont(font);
}

void applyLook(const Theme& theme)
{
    const QRgb problem = theme.dark ? 0xffff8d7e : 0xffb3261e;
    const std::initializer_list<std::pair<const char*, QRgb>> colours{
        {"@card", theme.card},
        {"@rule", theme.rule},
        {"@ink", theme.ink},
        {"@faint", theme.faintInk},
        {"@accent", theme.blue},
        {"@onAccent", inkOn(theme.blue)},
        {"@hover", mix(theme.card, theme.ink, 0.06)},
        {"@selected", mix(theme.card, theme.blue, 0.18)},
        {"@problemPaper", mix(theme.card, problem, 0.14)},
        {"@problem", problem}};
    QString sheet = QString::fromUtf8(resourceText(":/window.qss"));
    for (const auto& [name, colour] : colours)
        sheet.replace(name, QColor(colour).name());

    QApplication::setPalette(paletteOf(theme));
    qApp->setStyleSheet(sheet);
}

QIcon icon(const QString& name)
{
    return QIcon(new TintedIcon(resourceText(":/icons/" + name + ".svg")));
}

} // namespace wayfront
