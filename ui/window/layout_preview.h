#pragma once

#include "ui/export/page_parts.h"

#include <QLabel>

namespace wayfront {

/// Shows the page that will be saved, and lets the user drag its map and its parts.
class LayoutPreview : public QLabel {
    Q_OBJECT

public:
    /// It edits `layout`, which must outlive it.
    explicit LayoutPreview(PageLayout& layout);

    void showPage(const QImage& image, PageParts parts);
    /// Each adds one in the middle of the picture, and chooses it.
    void addNote(const QString& text);
    void addArrow();
    /// Only a note or an arrow can be removed.
    bool canRemove() const { return chosen_.kind >= PageParts::Kind::note; }
    void removeChosen();
    void choose(PageParts::Part part);
    PageParts::Part chosen() const { return chosen_; }
    /// Where a part is in this widget.
    QRectF rectOf(PageParts::Part part) const { return toWidget().mapRect(parts_.rectOf(part)); }

Q_SIGNALS:
    void edited();
    void chosenChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF pageRect() const;
    QTransform toWidget() const;
    void zoom(double factor, QPointF place);
    /// So that each new note or arrow lies beside the last, and not over it.
    QPointF nextOffset() const;

    PageLayout& layout_;
    PageParts parts_;
    PageParts::Part chosen_;
    PageParts::Part hovered_;
    std::optional<QPointF> pressed_;
    /// What is being dragged, and how far. It is shown moved until the page has been drawn again.
    QRectF dragged_;
    QPointF shift_;
};

} // namespace wayfront
