#pragma once

/// Declares the function that makes an entry of a list, and calls it, so that an entry is one line and needs
/// no header. The lists are plain because a static library drops objects that would register themselves.
#define FLOWREL_LISTED(Entry, make) \
    [] {                            \
        extern Entry make();        \
        return make();              \
    }()  // NOLINT(bugprone-macro-parentheses)
