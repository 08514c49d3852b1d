-- fsmfig.lua: draws the code blocks of class fsm. Printed by `fsmfig plugin pandoc`.
--
--   pandoc --lua-filter fsmfig.lua notes.md -o notes.html
--
-- A block's attributes are fsmfig's options, and also caption, alt and file.
-- The metadata field fsmfig holds options for all blocks.

local stringify = pandoc.utils.stringify

-- What each kind of output takes. Lengths are in points, and are those of pandoc's own templates.
local targets = {
  html = { format = 'svg', width = 432, size = 12, inline = true },
  epub = { format = 'svg', width = 432, size = 12, packs = true },
  latex = { format = 'pdf', width = 343, height = 490, size = 10 },
  beamer = { format = 'pdf', width = 306, height = 200, size = 11, font = 'sans' },
  docx = { format = 'png', width = 420, height = 580, size = 12, packs = true },
  pptx = { format = 'png', width = 648, height = 260, size = 18, font = 'sans', packs = true },
  other = { format = 'svg', width = 432, size = 12 },
}
local columnWidth = 228
local wideSlide = { width = 396, height = 185 }

local kinds = {
  html = 'html', html4 = 'html', html5 = 'html', chunkedhtml = 'html',
  revealjs = 'html', slidy = 'html', slideous = 'html', dzslides = 'html', s5 = 'html',
  epub = 'epub', epub2 = 'epub', epub3 = 'epub',
  latex = 'latex', beamer = 'beamer',
  docx = 'docx', odt = 'docx', rtf = 'docx',
  pptx = 'pptx',
}
local kind = kinds[FORMAT] or 'other'
local target = targets[kind]
local isTeX = target.format == 'pdf'
local makesPDF = (PANDOC_STATE.output_file or ''):match('%.pdf$') ~= nil

local language = nil
local sharedOptions = {}
local hasRawGraphics = false

local function mentions(value, text)
  return value ~= nil and stringify(value):find(text, 1, true) ~= nil
end

local function readMetadata(meta)
  if meta.lang then language = stringify(meta.lang):lower():match('^%a+') end
  if isTeX and meta.fontsize then target.size = tonumber(stringify(meta.fontsize):match('^[%d.]+')) or target.size end
  if kind == 'latex' and mentions(meta.classoption, 'twocolumn') then target.width = columnWidth end
  if kind == 'beamer' and mentions(meta.aspectratio, '16') then
    target.width = wideSlide.width
    target.height = wideSlide.height
  end
  for name, value in pairs(meta.fsmfig or {}) do
    table.insert(sharedOptions, name .. '=' .. stringify(value))
  end
  table.sort(sharedOptions)
end

-- locate finds a block in the input files, as pandoc does not tell where it is. It returns the line of its first text.
local function locate(block)
  -- A block in a list or a quotation has a margin, and pandoc turns tabs into spaces.
  local function bare(text)
    return (('\n' .. text .. '\n'):gsub('[ \t\r>]', ''))
  end
  for _, name in ipairs(PANDOC_STATE.input_files) do
    local file = io.open(name, 'rb')
    if file then
      local text = bare(file:read('a') or '')
      file:close()
      local sought = block.text ~= '' and bare(block.text) or block.attributes.file or ''
      local at = text:find(sought, 1, true)
      if at then return name, select(2, text:sub(1, at):gsub('\n', '')) end
    end
  end
  return 'an fsm block', 1
end

-- These attributes are for pandoc or Quarto, and all others are options.
local function isForTheImage(name, value)
  return name:match('^fig%-') or name:match('^data%-') or name == 'width' and value:match('%%$')
end

local function request(block, keep)
  local lines = { 'figure ' .. pandoc.utils.sha1(block.text) }
  local function add(field, value)
    if value then table.insert(lines, field .. ' ' .. tostring(value):gsub('[\r\n]', ' ')) end
  end
  local document, line = locate(block)
  add('document', document)
  add('line', line)
  for _, field in ipairs({ 'format', 'width', 'height', 'size', 'font' }) do add(field, target[field]) end
  add('language', language)
  add('keep', keep)
  for _, pair in ipairs(sharedOptions) do add('option', pair) end
  for name, value in pairs(block.attributes) do
    if name == 'file' then
      add('input', value)
    elseif name ~= 'caption' and name ~= 'alt' and not isForTheImage(name, value) then
      add('option', name .. '=' .. value)
    end
  end
  for text in (block.text .. '\n'):gmatch('(.-)\n') do table.insert(lines, '|' .. text) end
  table.insert(lines, 'end\n')
  return table.concat(lines, '\n')
end

-- The answer is names and values. Each picture begins with its width, and each of its files with its path.
local function parseAnswer(answer)
  local pictures = {}
  local at = 1
  while at <= #answer do
    local name, value
    name, value, at = string.unpack('>s4s4', answer, at)
    if name == 'width' then table.insert(pictures, { files = {} }) end
    local picture = pictures[#pictures]
    if name == 'path' then
      table.insert(picture.files, { path = value })
    elseif name == 'data' then
      picture.files[#picture.files].data = value
    else
      picture[name] = value
    end
  end
  return pictures
end

-- The source goes through a pipe, and no shell is run.
local function draw(block)
  local isHeld = target.inline or target.packs or makesPDF and not isTeX
  local succeeded, answer = pcall(pandoc.pipe, 'fsmfig', { 'plugin', 'for-pandoc' }, request(block, not isHeld))
  if not succeeded then
    local hasRun = type(answer) == 'table' and answer.error_code
    io.stderr:write('fsmfig.lua: ', hasRun and 'a figure has a mistake' or 'cannot run fsmfig from the PATH', '\n')
    os.exit(1)
  end
  return parseAnswer(answer)
end

local mediaTypes = { svg = 'image/svg+xml', png = 'image/png', pdf = 'application/pdf' }

-- A page holds its pictures, so that it can be moved.
local function address(file)
  if target.inline then
    local escaped = file.data:gsub('[^%w.=/:-]', function(c) return ('%%%02X'):format(c:byte()) end)
    return 'data:' .. mediaTypes.svg .. ',' .. escaped
  end
  pandoc.mediabag.insert(file.path, mediaTypes[target.format], file.data)
  return file.path
end

local function words(text)
  local inlines = pandoc.List()
  for word in text:gmatch('%S+') do
    if #inlines > 0 then inlines:insert(pandoc.Space()) end
    inlines:insert(pandoc.Str(word))
  end
  return inlines
end

local function image(block, picture, file)
  local attributes = {}
  if target.format == 'png' then attributes.width = picture.width end
  for name, value in pairs(block.attributes) do
    if isForTheImage(name, value) and name ~= 'fig-cap' and name ~= 'fig-alt' then attributes[name] = value end
  end
  local alt = block.attributes.alt or block.attributes['fig-alt'] or picture.description
  return pandoc.Image(words(alt), address(file), '', pandoc.Attr('', { 'fsmfig' }, attributes))
end

local function tex(code)
  return pandoc.RawInline('latex', code)
end

-- A PDF has a page for each frame. They are overlays on slides, and elsewhere the last one shows.
local function texFrames(block, picture)
  hasRawGraphics = true
  local frames = tonumber(picture.frames)
  local percent = tonumber((block.attributes.width or ''):match('^(.*)%%$') or '')
  local width = percent and (',width=%.3f\\linewidth'):format(percent / 100) or ''
  local function page(number)
    return ('\\includegraphics[page=%d%s]{%s}'):format(number, width, picture.files[1].path)
  end
  if kind ~= 'beamer' or frames == 1 then return tex(page(frames)) end
  local code = ''
  for number = 1, frames - 1 do code = code .. '\\only<+|handout:0>{' .. page(number) .. '}' end
  return tex(code .. '\\only<+->{' .. page(frames) .. '}')
end

local function texFigure(graphics, caption, id)
  local inlines = pandoc.List({ tex(caption and '\\begin{figure}\n\\centering\n' or '\\begin{center}\n') })
  inlines:extend(graphics)
  if caption then
    inlines:insert(tex('\n\\caption{'))
    inlines:extend(caption)
    inlines:insert(tex('}'))
  end
  -- A label can hold only the plainer signs.
  if id:match('^[%w_:.-]+$') then inlines:insert(tex('\\label{' .. id .. '}')) end
  inlines:insert(tex(caption and '\n\\end{figure}' or '\n\\end{center}'))
  return pandoc.Plain(inlines)
end

-- A slide shows an image's text as its caption, and gives its title to screen readers. Each frame is a slide.
local function slides(block, pictures, caption)
  local blocks = {}
  for _, picture in ipairs(pictures) do
    for _, file in ipairs(picture.files) do
      local shown = image(block, picture, file)
      shown.title = stringify(shown.caption)
      shown.caption = caption or {}
      table.insert(blocks, pandoc.Para({ shown }))
    end
  end
  return blocks
end

-- Before version 3, pandoc has no figure whose caption differs from its alternative text.
local function captioned(graphics, caption, id)
  if pandoc.Figure then
    return pandoc.Figure({ pandoc.Plain(graphics) }, { long = { pandoc.Plain(caption) } }, pandoc.Attr(id))
  end
  if kind == 'html' or kind == 'epub' then
    local function html(code) return pandoc.RawBlock('html', code) end
    return pandoc.Div({
      html('<figure>'), pandoc.Plain(graphics),
      html('<figcaption>'), pandoc.Plain(caption), html('</figcaption>'),
      html('</figure>'),
    }, pandoc.Attr(id))
  end
  if kind == 'docx' then
    local function styled(inlines, style)
      return pandoc.Div({ pandoc.Para(inlines) }, pandoc.Attr('', {}, { ['custom-style'] = style }))
    end
    return pandoc.Div({ styled(graphics, 'Captioned Figure'), styled(caption, 'Image Caption') }, pandoc.Attr(id))
  end
  return { pandoc.Para(graphics), pandoc.Para({ pandoc.Emph(caption) }) }
end

local function captionOf(block)
  local markdown = block.attributes.caption or block.attributes['fig-cap']
  return markdown and pandoc.utils.blocks_to_inlines(pandoc.read(markdown).blocks)
end

local function replace(block)
  if not block.classes:includes('fsm') then return nil end
  local pictures = draw(block)
  local caption = captionOf(block)
  if kind == 'pptx' then return slides(block, pictures, caption) end
  local graphics = pandoc.List()
  for _, picture in ipairs(pictures) do
    local last = picture.files[#picture.files]
    if #graphics > 0 then graphics:insert(pandoc.LineBreak()) end
    graphics:insert(isTeX and texFrames(block, picture) or image(block, picture, last))
  end
  if isTeX then return texFigure(graphics, caption, block.identifier) end
  if caption then return captioned(graphics, caption, block.identifier) end
  if block.identifier ~= '' then graphics[1].identifier = block.identifier end
  return pandoc.Para(graphics)
end

-- pandoc drops a picture that is within a slide's list or quotation, so each moves to after that.
local function liftPictures(container)
  if kind ~= 'pptx' then return nil end
  local lifted = pandoc.List()
  local function lift(paragraph)
    local first = paragraph.content[1]
    if not (first and first.t == 'Image' and first.classes:includes('fsmfig')) then return nil end
    lifted:insert(paragraph)
    return {}
  end
  local rest = pandoc.walk_block(container, { Para = lift })
  lifted:insert(1, rest)
  return lifted
end

-- The template loads graphicx only if it is told to.
local function finishMetadata(meta)
  if hasRawGraphics then meta.graphics = true end
  return meta
end

return {
  { Meta = readMetadata },
  { CodeBlock = replace },
  { BulletList = liftPictures, OrderedList = liftPictures, DefinitionList = liftPictures, BlockQuote = liftPictures },
  { Meta = finishMetadata },
}
