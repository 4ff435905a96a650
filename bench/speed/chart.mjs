const [LABEL, SCALE, BAR] = [190, 460, 15]
const colourOf = (name) => (name.includes('kit') ? '#1f6feb' : '#afb8c1')

/** Draws groups of bars as SVG. Each group is `{ label, bars: [name, ratio][] }`, and has a scale of its own. */
export function chart(title, groups) {
  const parts = [`<text x="12" y="24" font-size="15" font-weight="bold">${title}</text>`]
  let y = 36
  for (const { label, bars } of groups) {
    const longest = Math.max(...bars.map(([, ratio]) => ratio))
    y += 18
    parts.push(`<text x="12" y="${y}" font-weight="bold">${label}</text>`)
    y += 6
    for (const [name, ratio] of bars) {
      const width = Math.round((ratio / longest) * SCALE)
      parts.push(
        `<text x="${LABEL - 8}" y="${y + 11}" text-anchor="end">${name}</text>`,
        `<rect x="${LABEL}" y="${y}" width="${width}" height="${BAR - 2}" fill="${colourOf(name)}"/>`,
        `<text x="${LABEL + width + 6}" y="${y + 11}">${ratio.toFixed(1)}×</text>`,
      )
      y += BAR
    }
  }
  const size = `width="${LABEL + SCALE + 56}" height="${y + 12}"`
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#1f2328" role="img">
<title>${title}</title>
<rect ${size} fill="#ffffff"/>
${parts.join('\n')}
</svg>
`
}
