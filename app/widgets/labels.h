// Small widgets that show users' text as text, never as markup.
#pragma once

#include <QCollator>
#include <QString>
#include <functional>

class QLabel;
class QLineEdit;
class QPushButton;
class QWidget;

namespace flowrel {

/// A label of plain text that wraps.
QLabel* plainLabel(const QString& text = {});
/// The same in bold, at so many times the usual size.
QLabel* headingLabel(const QString& text = {}, double size = 1);
/// The same in a fainter ink.
QLabel* faintLabel(const QString& text = {});
/// Sets the text, and hides the label while it has none.
void showText(QLabel* label, const QString& text);
/// Plain lines as a tooltip takes them.
QString plainToolTip(const QString& text);
/// Plain text as a menu, a button or a tab takes it.
QString withoutMnemonics(QString text);

/// Makes a view ask for just so many lines, and take whatever height is left over.
void fillSpareHeight(QWidget* view, int lines);
/// Keeps a tall or wide page from forcing the window beyond a small screen.
QWidget* scrollable(QWidget* content);
/// Calls `take` with the trimmed text whenever the user has typed something and left the field or pressed
/// Return.
void onTyped(QLineEdit* field, std::function<void(const QString&)> take);
/// Orders names as people do: a2 before a10.
QCollator naturalOrder();

QPushButton* pushButton(const QString& text, QWidget* owner, const std::function<void()>& action);

}  // namespace flowrel
