#pragma once

#include "core/json/node.h"

#include <memory>

namespace fragstack {

inline constexpr int kMaxFileMebibytes = 4;
inline constexpr std::size_t kMaxFileBytes = std::size_t{kMaxFileMebibytes} << 20;
inline constexpr int kMaxNesting = 64;

/// The most entries that a list under this member's name may have.
struct ListLimit {
    std::string_view member;
    std::int64_t entries = 0;
};

/// Parsed UTF-8 JSON, with comments and trailing commas allowed, that remembers where values stood.
class JsonDocument {
public:
    /// Throws an InputError for text that is not JSON or is nested too deeply. A huge list that
    /// is over one of the `limits` is refused unparsed, since parsing it takes a second or two.
    explicit JsonDocument(std::string text, std::span<const ListLimit> limits = {});
    ~JsonDocument();
    JsonDocument(const JsonDocument&) = delete;
    JsonDocument& operator=(const JsonDocument&) = delete;

    JsonNode root() const { return {*this, *m_root}; }
    /// The line of the value at this path, or of the nearest enclosing value that the file has.
    int lineOf(const MemberPath& path) const;
    int lineAt(std::size_t offset) const;
    std::string_view text() const { return m_text; }

private:
    void blankCommentsAndCheckShape(std::span<const ListLimit> limits);

    std::string m_text;
    std::vector<std::size_t> m_lineStarts;
    std::unique_ptr<Json::Value> m_root;
};

} // namespace fragstack
