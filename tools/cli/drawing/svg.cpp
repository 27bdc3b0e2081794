#include "tools/cli/drawing/svg.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include "lib/io/xml.hpp"
#include "tools/cli/output/text.hpp"

namespace coverkit::cli {
namespace {

std::string colour_from_hsl(double degrees, double saturation, double lightness) {
  const auto channel = [&](double offset) {
    const double sector = std::fmod(offset + degrees / 30, 12);
    const double swing = std::clamp(std::min(sector - 3, 9 - sector), -1.0, 1.0);
    return std::lround(255 * (lightness - saturation * std::min(lightness, 1 - lightness) * swing));
  };
  return fmt::format("#{:02x}{:02x}{:02x}", channel(0), channel(8), channel(4));
}

}  // namespace

void Figure::place(const Figure& other, double left, double top) {
  svg += fmt::format("<g transform=\"translate({:.1f} {:.1f})\">{}</g>\n", left, top, other.svg);
  width = std::max(width, left + other.width);
  height = std::max(height, top + other.height);
}

Figure text_figure(std::string_view text, TextStyle style) {
  // The reader's font is unknown, so the width is a generous guess.
  const double letter_width = style.size * (style.bold ? 0.65 : 0.57);
  const double width = letter_width * static_cast<double>(display_width(text));
  const double left = style.is_centred ? width / 2 : 0;
  return {
      width, 1.3 * style.size,
      fmt::format(R"(<text x="{:.1f}" y="{}" font-size="{}" fill="{}"{}{}>{}</text>)", left,
                  style.size, style.size, style.colour, style.bold ? R"( font-weight="bold")" : "",
                  style.is_centred ? R"( text-anchor="middle")" : "", xml_text(text))};
}

Figure box_figure(double width, double height, std::string_view fill, std::string_view outline) {
  return {width, height,
          fmt::format(R"(<rect width="{:.1f}" height="{:.1f}" fill="{}" stroke="{}"/>)", width,
                      height, fill, outline)};
}

Figure arrow_figure(double width) {
  return {width, 12,
          fmt::format(R"(<path d="M0 5H{0:.1f}V0L{1:.1f} 6L{0:.1f} 12V7H0Z" fill="{2}"/>)",
                      width - 12, width, muted_ink)};
}

Figure legend_entry(std::string_view fill, std::string_view outline, std::string_view meaning) {
  return beside({box_figure(12, 12, fill, outline), text_figure(meaning)}, 5);
}

Figure beside(const std::vector<Figure>& figures, double gap) {
  Figure row;
  for (const Figure& figure : figures) row.height = std::max(row.height, figure.height);
  for (const Figure& figure : figures) {
    row.place(figure, row.svg.empty() ? 0 : row.width + gap, (row.height - figure.height) / 2);
  }
  return row;
}

Figure stacked(const std::vector<Figure>& figures, double gap) {
  Figure column;
  for (const Figure& figure : figures) column.width = std::max(column.width, figure.width);
  for (const Figure& figure : figures) {
    if (figure.height == 0) continue;
    column.place(figure, (column.width - figure.width) / 2,
                 column.svg.empty() ? 0 : column.height + gap);
  }
  return column;
}

Figure flowed(const std::vector<Figure>& figures, double width) {
  constexpr double gap = 14;
  std::vector<Figure> rows;
  for (const Figure& figure : figures) {
    if (rows.empty() || rows.back().width + gap + figure.width > width) rows.emplace_back();
    rows.back().place(figure, rows.back().svg.empty() ? 0 : rows.back().width + gap, 0);
  }
  return stacked(rows, 4);
}

std::string svg_document(const Figure& figure) {
  constexpr double margin = 16;
  Figure page = box_figure(std::ceil(figure.width + 2 * margin),
                           std::ceil(figure.height + 2 * margin), "white");
  page.place(figure, margin, margin);
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" "
      "width=\"{0}\" height=\"{1}\" "
      "viewBox=\"0 0 {0} {1}\" font-family=\"{2}\">\n{3}</svg>\n",
      page.width, page.height, font_family, page.svg);
}

std::string xml_text(std::string_view text) { return xml_escaped(printable(text)); }

Hue hue_of(Index group) {
  // The first keep red and green apart, for the colour-blind.
  constexpr std::array<double, 8> first_degrees{208, 32, 165, 280, 56, 340, 100, 240};
  // Further rounds lie between those hues, and every other one is muted.
  const Index round = group / first_degrees.size();
  const double degrees = first_degrees[group % first_degrees.size()] + 17.0 * round;
  const double saturation = group == no_index ? 0 : round % 2 == 0 ? 0.68 : 0.25;
  return {colour_from_hsl(degrees, saturation, 0.33), colour_from_hsl(degrees, saturation, 0.66),
          colour_from_hsl(degrees, saturation, 0.94)};
}

}  // namespace coverkit::cli
