#pragma once

#include "ui/widgets/form.h"
#include "ui/window/main_window.h"

namespace wayfront::test {

/// The real window, used as a person would use it. Whatever cannot be done throws, which fails the test.
class WindowDriver {
public:
    explicit WindowDriver(const QString& source, RendererChoice renderer = RendererChoice::openGl);

    MainWindow window;

    MapView& view() const { return window.view(); }
    const Drawing& drawing() { return window.document().canvas()->drawing(); }
    const Scene& scene(std::size_t pane = 0) const { return view().figure().at(pane); }

    /// The one by that name that is showing.
    template <class Widget = QWidget>
    Widget& find(const QString& id) const
    {
        return dynamic_cast<Widget&>(showing(id));
    }
    bool shows(const QString& id) const;
    /// A fact in a FactsView, or the text of a label.
    QString fact(const QString& viewId, const QString& name, int column = 0) const;
    QString text(const QString& labelId) const;
    QString cell(const QString& tableId, int row, int column) const;

    /// Waits until no job runs and the camera is at rest. The other actions end with this.
    void settle() const;
    void chooseTool(const QString& id, bool wait = true) const;
    void click(const QString& id) const;
    void clickCell(const QString& tableId, int row, int column = 0) const;
    void type(const QString& id, const QString& text, bool wait = true) const;
    void choose(const QString& comboId, const QString& text) const;
    /// From the menu of a button.
    void chooseFromMenu(const QString& buttonId, const QString& actionId) const;
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const;
    /// Presses the button of the open message box whose text begins so.
    void answer(const QString& button) const;
    /// Answers the file dialog that is open.
    void answerFileDialog(const QString& path, bool lastDialog = true) const;
    /// Through the export dialog.
    void exportImage(const QString& path, const QString& format = "PNG") const;

    void takeKeyboardBack() const;

    QPoint pointOf(const QString& label, std::size_t pane = 0);
    void clickMap(QPoint point) const;
    void hoverMap(QPoint point) const;
    void dragMap(QPoint from, QPoint to, bool release = true) const;
    void turnWheel(QPoint point, int notches) const;
    QImage picture() const;

private:
    QWidget& showing(const QString& id) const;
};

/// Throws if it takes minutes.
void waitUntil(const std::function<bool()>& condition, const char* what);

/// How many pixels are within a small distance of a colour.
int pixelsLike(const QImage& image, QRgb colour, QRect area = {});
bool alike(QRgb a, QRgb b);
/// The share of pixels that differ plainly, once both pictures are blurred a little.
double shareDifferent(const QImage& a, const QImage& b);

} // namespace wayfront::test
