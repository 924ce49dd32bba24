-- Sends the requests of a file in turn, and counts the answers that are 200 and hold a marker.
-- A line is "header name <tab> header value <tab> query <tab> body". With "rotate", each answer's refresh
-- token takes the place of the one that was spent, and the header gets a new value.
local queue, first, last = {}, 1, 0
local method, marker, rotates, headerName
local threads = {}

-- Answers count only once the pipeline has filled: a slow server has seconds of work under way.
local ffi = require("ffi")
ffi.cdef("typedef struct { long seconds, nanos; } moment; int clock_gettime(int, moment *);")
local moment, MONOTONIC = ffi.new("moment"), 1
local countFrom

local function now()
  ffi.C.clock_gettime(MONOTONIC, moment)
  return tonumber(moment.seconds) + tonumber(moment.nanos) / 1e9
end

local function push(name, value, query, body)
  headerName = name
  local headers = { [name] = value, ["Origin"] = "http://localhost" }
  if body ~= "" then headers["Content-Type"] = "application/json" end
  last = last + 1
  queue[last] = wrk.format(method, query ~= "" and wrk.path .. "?" .. query or nil, headers, body ~= "" and body or nil)
end

function setup(thread) table.insert(threads, thread) end

function init(args)
  method, marker, rotates = args[2], args[3], args[4] == "rotate"
  leadIn = tonumber(args[5])
  right, wrong, sent = 0, 0, 0
  for line in io.lines(args[1]) do push(line:match("^(.-)\t(.-)\t(.-)\t(.*)$")) end
end

function request()
  -- wrk asks for one request before it connects, to check the script.
  sent = sent + 1
  if sent == 2 then countFrom = now() + leadIn end
  local text = queue[first]
  if rotates then queue[first] = nil end
  first = rotates and first + 1 or first % last + 1
  return text
end

function response(status, _, body)
  if status ~= 200 or not body:find(marker, 1, true) then
    wrong = wrong + 1
    return
  end
  if now() >= countFrom then right = right + 1 end
  if rotates then
    push(headerName, string.format("%022d", last), "", "{" .. body:match('"refresh_token":"[^"]+"') .. "}")
  end
end

function done(summary, latency)
  local errors = summary.errors
  print(string.format('{"right":%d,"wrong":%d,"seconds":%f,"p99Ms":%f}',
    threads[1]:get("right"),
    threads[1]:get("wrong") + errors.connect + errors.read + errors.write + errors.timeout,
    summary.duration / 1e6 - threads[1]:get("leadIn"), latency:percentile(99) / 1000))
end
