#pragma once

#include "core/codegen/listing.h"
#include "core/state/formats.h"

#include <string_view>

namespace fragstack {

/// Collects lines, and indents them by their brackets.
class CodeWriter {
public:
    /// Adds one line or several. Each $ stands for the next value.
    void add(std::string_view lines, const std::vector<std::string>& values = {});
    void note(CodeNote note, std::vector<std::string> arguments = {});
    void noteIf(bool applies, CodeNote note, std::vector<std::string> arguments = {});
    void blankLine() { m_lines.emplace_back(); }

    const Listing& lines() const { return m_lines; }

private:
    void addLine(const std::string& text);

    Listing m_lines;
    int m_indent = 0;
};

/// "0.5f", "1.0f" or "NAN".
std::string floatLiteral(float value);
/// Four floats with commas between them.
std::string floatLiterals(const Color& color);
/// "0x0F", or all eight digits for a value that needs more than two.
std::string hexLiteral(std::uint32_t value);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

} // namespace fragstack
