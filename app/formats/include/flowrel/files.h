// Reading and writing networks in every format. Link Flowrel::files, which needs Qt's core library.
#pragma once

#include <filesystem>

#include "flowrel/message.h"
#include "flowrel/network.h"

namespace flowrel {

/// As the command line's options of these names.
struct FileChoices {
    std::optional<bool> directed;
    std::optional<Capacity> capacity;
    std::optional<Probability> availability;
    std::optional<Probability> supplyAvailability;
    std::optional<double> repairHours;
    std::vector<std::string> failures;
    std::filesystem::path nodes;
    std::filesystem::path supplies;
    std::filesystem::path demands;
    std::filesystem::path traffic;
    std::string crs;
};

struct LoadedFile {
    Network network;
    std::vector<Message> warnings;  ///< What was assumed or left unread.
};

/// Tells the format from the content. Throws InputError, which names the file, the place and the cause.
LoadedFile loadFile(const std::filesystem::path& path, const FileChoices& choices = {});

/// In the format that the suffix names. Throws InputError, and then leaves the old file whole.
void saveFile(const Network& network, const std::filesystem::path& path);

}  // namespace flowrel
