// What the main window offers to the features that plug into it.
#pragma once

#include <QString>
#include <functional>
#include <vector>

#include "flowrel/network.h"

class QAction;
class QMainWindow;
class QWidget;

namespace flowrel {

class Document;
class LiveAnalysis;

class Workbench {
public:
    enum class MenuPlace {
        Import,    ///< File, after Open.
        Export,    ///< File, after Save as.
        Edit,      ///< Edit, after Paste.
        View,      ///< View, after the zoom.
        Analysis,  ///< Analysis, at the end.
    };

    virtual ~Workbench() = default;

    virtual QMainWindow& mainWindow() = 0;
    virtual Document& document() = 0;
    virtual LiveAnalysis& liveAnalysis() = 0;
    /// The file that the network came from; empty for a new one or an example.
    [[nodiscard]] virtual QString filePath() const = 0;

    /// For a submenu, pass its menuAction().
    virtual void addMenuAction(MenuPlace place, QAction* action) = 0;
    /// A page below the drawing, about 900 by 280 pixels, under an entry of the navigator.
    virtual void addPage(const QString& topic, const QString& title, QWidget* page) = 0;
    /// Takes the canvas's place while the network is a system of vectors.
    virtual void setSystemEditor(QWidget* editor) = 0;
    /// Every widget that is a Picture: the canvas, then the charts.
    virtual std::vector<QWidget*> pictures() = 0;

    /// Replaces the document, after asking about unsaved changes. `origin` is the file that it was imported
    /// from, if any; Save then asks for a new name. An import counts as unsaved. False if the user declined.
    virtual bool adopt(Network network, const QString& origin, bool isImport) = 0;
    /// A line of plain text above the canvas, until the user closes it.
    virtual void showNotice(const QString& text) = 0;

    /// Asked first about each file that is opened or dropped. True: it has dealt with the file.
    std::function<bool(const QString& path)> importFile;
    /// Given pasted text that is not part of a network.
    std::function<void(const QString& text)> importText;
};

}  // namespace flowrel
