// Small widgets that show users' text as text, never as markup.
#pragma once

#include <QCollator>
#include <QString>
#include <functional>

class QLabel;
class QPushButton;
class QWidget;

namespace flowrel {

/// A label of plain text that wraps.
QLabel* plainLabel(const QString& text = {});
/// Sets the text, and hides the label while it has none.
void showText(QLabel* label, const QString& text);
/// Plain lines as a tooltip takes them.
QString plainToolTip(const QString& text);
/// Plain text as a menu, a button or a tab takes it.
QString withoutMnemonics(QString text);

/// Makes a view ask for just so many lines, and take whatever height is left over.
void fillSpareHeight(QWidget* view, int lines);
/// Orders names as people do: a2 before a10.
QCollator naturalOrder();

QPushButton* pushButton(const QString& text, QWidget* owner, const std::function<void()>& action);

}  // namespace flowrel
