#include "window_driver.h"

#include <QApplication>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QTableView>
#include <QTest>
#include <QToolBar>

namespace wayfront::test {
namespace {

int colourDistance(QRgb a, QRgb b)
{
    return std::max(
        {std::abs(qRed(a) - qRed(b)), std::abs(qGreen(a) - qGreen(b)), std::abs(qBlue(a) - qBlue(b))});
}

void sendMove(QWidget& widget, QPoint point, Qt::MouseButtons buttons)
{
    QMouseEvent move(QEvent::MouseMove, point, widget.mapToGlobal(point), Qt::NoButton, buttons, {});
    QApplication::sendEvent(&widget, &move);
}

RendererChoice withFreshSettings(RendererChoice renderer)
{
    QSettings().setValue("dark", false);
    for (const char* group : {"export", "basemap", "servers"})
        QSettings().remove(group);
    return renderer;
}

} // namespace

void waitUntil(const std::function<bool()>& condition, const char* what)
{
    if (!QTest::qWaitFor(condition, 120'000))
        throw std::runtime_error(std::string("timed out waiting for ") + what);
}

WindowDriver::WindowDriver(const QString& source, RendererChoice renderer)
    : window(withFreshSettings(renderer))
{
    window.setGeometry(20, 20, 1300, 780);
    window.show();
    window.activateWindow();
    waitUntil([this] { return window.isActiveWindow(); }, "the window");
    if (source.isEmpty())
        window.openStartPage();
    else
        window.open(source);
    settle();
}

bool WindowDriver::shows(const QString& id) const
{
    return std::ranges::any_of(window.findChildren<QWidget*>(id), &QWidget::isVisible);
}

QWidget& WindowDriver::showing(const QString& id) const
{
    for (QWidget* widget : window.findChildren<QWidget*>(id)) {
        if (!widget->isVisible())
            continue;
        // A widget that its layout has forgotten is "visible" too, but lies beneath others.
        QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        const QWidget* onTop = widget->parentWidget()->childAt(widget->geometry().center());
        if (onTop == widget || widget->isAncestorOf(onTop) || qobject_cast<Tool*>(widget))
            return *widget;
    }
    throw std::runtime_error("the window does not show " + id.toStdString());
}

QString WindowDriver::fact(const QString& viewId, const QString& name, int column) const
{
    return find<FactsView>(viewId).valueOf(name, column);
}

QString WindowDriver::text(const QString& labelId) const
{
    return find<QLabel>(labelId).text();
}

QString WindowDriver::cell(const QString& tableId, int row, int column) const
{
    return find<QTableView>(tableId).model()->index(row, column).data().toString();
}

void WindowDriver::settle() const
{
    const auto atRest = [this] { return !window.busy() && view().settled(); };
    do {
        waitUntil(atRest, "the window to come to rest");
        QTest::qWait(5);
    } while (!atRest());
}

void WindowDriver::chooseTool(const QString& id, bool wait) const
{
    QTest::mouseClick(window.findChild<QToolBar*>()->widgetForAction(window.findChild<QAction*>(id + "Tool")),
                      Qt::LeftButton);
    if (wait)
        settle();
}

void WindowDriver::click(const QString& id) const
{
    QWidget& widget = find(id);
    // A check box ends where its text does.
    QTest::mouseClick(&widget, Qt::LeftButton, {},
                      qobject_cast<QCheckBox*>(&widget) ? QPoint(8, widget.height() / 2)
                                                        : widget.rect().center());
    settle();
}

void WindowDriver::clickCell(const QString& tableId, int row, int column) const
{
    auto& table = find<QTableView>(tableId);
    table.scrollTo(table.model()->index(row, column));
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                      table.visualRect(table.model()->index(row, column)).center());
    settle();
}

void WindowDriver::type(const QString& id, const QString& text, bool wait) const
{
    QWidget& widget = find(id);
    widget.setFocus();
    QTest::keyClick(&widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&widget, text);
    QTest::keyClick(&widget, Qt::Key_Return);
    if (QWidget* suggestions = QApplication::activePopupWidget())
        suggestions->close();
    if (wait)
        settle();
}

void WindowDriver::choose(const QString& comboId, const QString& text) const
{
    auto& box = find<QComboBox>(comboId);
    const int index = box.findText(text, Qt::MatchStartsWith);
    if (index < 0)
        throw std::runtime_error("there is no choice " + text.toStdString());
    QTest::mouseClick(&box, Qt::LeftButton);
    box.view()->setCurrentIndex(box.model()->index(index, 0));
    QTest::keyClick(box.view(), Qt::Key_Return);
    settle();
}

void WindowDriver::chooseFromMenu(const QString& buttonId, const QString& actionId) const
{
    // A click on the button would wait for the menu to close.
    QMenu& menu = *find<QPushButton>(buttonId).menu();
    menu.popup(window.geometry().topLeft());
    menu.setActiveAction(menu.findChild<QAction*>(actionId));
    QTest::keyClick(&menu, Qt::Key_Return);
    takeKeyboardBack();
}

void WindowDriver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) const
{
    QTest::keyClick(window.windowHandle(), key, modifiers);
    settle();
}

void WindowDriver::answer(const QString& button) const
{
    waitUntil([] { return qobject_cast<QMessageBox*>(QApplication::activeModalWidget()); }, "a question");
    const auto buttons = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->buttons();
    const auto found = std::ranges::find_if(
        buttons, [&](const auto* each) { return each->text().remove('&').startsWith(button); });
    if (found == buttons.end())
        throw std::runtime_error("there is no button " + button.toStdString());
    QTest::mouseClick(*found, Qt::LeftButton);
    QTest::qWait(20);
    if (window.isVisible() && !QApplication::activeModalWidget())
        takeKeyboardBack();
}

// Xvfb has no window manager to do it.
void WindowDriver::takeKeyboardBack() const
{
    view().activateWindow();
    waitUntil([this] { return window.isActiveWindow(); }, "the window");
    settle();
}

void WindowDriver::answerFileDialog(const QString& path, bool lastDialog) const
{
    waitUntil([] { return qobject_cast<QFileDialog*>(QApplication::activeModalWidget()); }, "a file dialog");
    auto* name = QApplication::activeModalWidget()->findChild<QLineEdit*>("fileNameEdit");
    name->setText(path);
    QTest::keyClick(name, Qt::Key_Return);
    if (!lastDialog)
        return;
    waitUntil([] { return !QApplication::activeModalWidget(); }, "the file dialog to close");
    takeKeyboardBack();
}

void WindowDriver::exportImage(const QString& path, const QString& format) const
{
    press(Qt::Key_E, Qt::ControlModifier);
    choose("format", format);
    click("saveImage");
    answerFileDialog(path);
}

QPoint WindowDriver::pointOf(const QString& label, std::size_t pane)
{
    const auto& labels = window.document().network().labels;
    const auto place =
        static_cast<std::size_t>(std::ranges::find(labels, label.toStdString()) - labels.begin());
    return view().toWidget(drawing().vertices.at(place), pane).toPoint();
}

void WindowDriver::clickMap(QPoint point) const
{
    QTest::mouseClick(window.windowHandle(), Qt::LeftButton, {}, view().mapTo(&window, point));
    settle();
}

void WindowDriver::hoverMap(QPoint point) const
{
    sendMove(view(), point, {});
}

void WindowDriver::dragMap(QPoint from, QPoint to, bool release) const
{
    QTest::mousePress(&view(), Qt::LeftButton, {}, from);
    sendMove(view(), (from + to) / 2, Qt::LeftButton);
    sendMove(view(), to, Qt::LeftButton);
    if (release)
        QTest::mouseRelease(&view(), Qt::LeftButton, {}, to);
    settle();
}

void WindowDriver::turnWheel(QPoint point, int notches) const
{
    for (int notch = 0; notch < std::abs(notches); ++notch) {
        QWheelEvent wheel(point, view().mapToGlobal(point), {}, {0, notches > 0 ? 120 : -120}, {}, {},
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(&view(), &wheel);
    }
    settle();
}

QImage WindowDriver::picture() const
{
    settle();
    return view().grab().toImage().convertToFormat(QImage::Format_RGB32);
}

bool alike(QRgb a, QRgb b)
{
    return colourDistance(a, b) <= 12;
}

int pixelsLike(const QImage& image, QRgb colour, QRect area)
{
    area = area.isNull() ? image.rect() : area.intersected(image.rect());
    int count = 0;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x)
            count += alike(image.pixel(x, y), colour);
    }
    return count;
}

double shareDifferent(const QImage& a, const QImage& b)
{
    const QSize size = a.size() / 3;
    const QImage first = a.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    const QImage second = b.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    double different = 0;
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x)
            different += colourDistance(first.pixel(x, y), second.pixel(x, y)) > 40;
    }
    return different / (size.width() * size.height());
}

} // namespace wayfront::test
