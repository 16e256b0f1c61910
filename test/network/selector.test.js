import assert from "node:assert/strict";
import { test } from "node:test";
import { regexGrammar } from "../../src/network/selectors/regex-grammar.ts";
import { expandSelector } from "../../src/network/selectors/selector.ts";

const EXPANDS = {
  "a span with full names": {
    "ether3-ether6": "ether3|ether4|ether5|ether6",
    "xg1-xg3": "xg1|xg2|xg3",
    "te2/0/9-te2/0/11": "te2/0/9|te2/0/10|te2/0/11",
    "sfp-sfpplus1-sfp-sfpplus3": "sfp-sfpplus1|sfp-sfpplus2|sfp-sfpplus3",
    "ge-0/1/4 to ge-0/1/6": "ge-0/1/4|ge-0/1/5|ge-0/1/6",
    "B3-B5": "B3|B4|B5",
    "ether7-ether7": "ether7",
    "eth08-eth11": "eth08|eth09|eth10|eth11",
    "Port-channel1-Port-channel2": "Port-channel1|Port-channel2",
    "e9007199254740993-e9007199254740994": "e9007199254740993|e9007199254740994",
  },
  "a short span": {
    "Gi2/0/5 - 7": "Gi2/0/5|Gi2/0/6|Gi2/0/7",
    "Ethernet2/5-2/7": "Ethernet2/5|Ethernet2/6|Ethernet2/7",
    "Ethernet 3/1-2": "Ethernet 3/1|Ethernet 3/2",
    "swp3s0-2": "swp3s0|swp3s1|swp3s2",
    "2:7-9": "2:7|2:8|2:9",
    "7-9": "7|8|9",
    "Bundle-Ether10.100-101": "Bundle-Ether10.100|Bundle-Ether10.101",
  },
  "MikroTik's names": {
    "sfp28-4": "sfp28-4",
    "sfp56-60": "sfp56-60",
    "qsfp28-2-1": "qsfp28-2-1",
    "qsfp56-dd-1-8": "qsfp56-dd-1-8",
    "qsfpplus1-3": "qsfpplus1-3",
    "sfp28-1-sfp28-3": "sfp28-1|sfp28-2|sfp28-3",
    "sfp28-1 - sfp28-3": "sfp28-1|sfp28-2|sfp28-3",
    "qsfp28-1-1-qsfp28-1-2": "qsfp28-1-1|qsfp28-1-2",
  },
  brackets: {
    "qsfp28-[1-2]-[1-2]": "qsfp28-1-1|qsfp28-1-2|qsfp28-2-1|qsfp28-2-2",
    "xe-0/0/[4-5,9]": "xe-0/0/4|xe-0/0/5|xe-0/0/9",
    "[ge,xe]-0/0/7": "ge-0/0/7|xe-0/0/7",
    "Ethernet[8-20/4]": "Ethernet8|Ethernet12|Ethernet16|Ethernet20",
    "eth[08-11]": "eth08|eth09|eth10|eth11",
    "[A-C]1": "A1|B1|C1",
  },
  "one name": {
    "sfp-sfpplus2": "sfp-sfpplus2",
    "ether2-uplink": "ether2-uplink",
    "Port-channel12": "Port-channel12",
    "et-0/0/0:1": "et-0/0/0:1",
    "Ethernet 1/1": "Ethernet 1/1",
    "=lan1-2": "lan1-2",
    "=a[1]": "a[1]",
  },
  "several items": {
    "swp7-8,11": "swp7|swp8|swp11",
    "Et3/1,3/4": "Et3/1|Et3/4",
    "swp1, 3-4": "swp1|swp3|swp4",
    "ether1-ether6,!ether3-ether4": "ether1|ether2|ether5|ether6",
    "!e2,e1-e3": "e1|e3",
    "e1-e4,!e2,e7": "e1|e3|e4|e7",
    "e1-e4,!3": "e1|e2|e4",
  },
};

for (const [title, cases] of Object.entries(EXPANDS)) {
  test(`expands ${title}`, () => {
    for (const [selector, names] of Object.entries(cases)) {
      assert.equal([...expandSelector(selector).names].join("|"), names, selector);
    }
  });
}

test("refuses what is malformed or could be read in two ways", () => {
  const selectors = `ether6-ether3|ether1-ehter4|ether1-sfp4|te1/1/1-te1/2/4|Eth2/1-2,6|swp1s0,2/1|lag1,1/1/1|e(1,2)|Ethernet7-8/1
    eth1-eth010|ether1-|ether1,,ether2|ether1 ether2|ether1\u2013ether4|ge-0/0/[1-3|x1-1|A1-B24|1-2-3
    ether*|e1]|e[1,a]|e[]|e[3-1]|e[1-9/0]|sfp28-1-12|e1,|e1-e4,!e9|e1,!e1|e1..4||=|ether1 - wan2`;
  for (const selector of selectors.split(/\||\n */)) {
    assert.throws(
      () => expandSelector(selector),
      (fault) => fault.code === "invalid-selector",
      selector,
    );
  }
});

test("puts the names that brackets make in NFC", () => {
  assert.deepEqual([...expandSelector("x[a,e]\u0301").names], ["x\u00e1", "x\u00e9"]);
});

test("counts a selector's names before it makes them", () => {
  assert.equal(expandSelector("e1-e65536").names.size, 65_536);
  for (const selector of [
    "e1-e65537",
    "e1-e99999999999",
    "a[1-999]b[1-999]c[1-999]",
    "a1-a40000,b1-b40000",
  ]) {
    assert.throws(
      () => expandSelector(selector),
      (fault) => fault.code === "limit-names",
      selector,
    );
  }
});

test("a name given twice counts once, and is noted", () => {
  const { names, repeats } = expandSelector("e1-e3,e2");
  assert.deepEqual([[...names], repeats.map(({ name }) => name)], [["e1", "e2", "e3"], ["e2"]]);
});

test("a pattern replaces the grammar", () => {
  const grammar = regexGrammar(
    "^(?P<prefix>[a-z]+)(?<from>\\d+)\\.\\.(?P<prefix2>[a-z]+)?(?P<to>\\d+)$",
  );
  assert.deepEqual([...grammar("e1..3").names], ["e1", "e2", "e3"]);
  assert.deepEqual([...grammar("e9..e10").names], ["e9", "e10"]);
  assert.deepEqual([...grammar("e1-e3,e5").names], ["e1-e3,e5"]);
  assert.throws(
    () => grammar("e1..f3"),
    (fault) => fault.code === "invalid-selector",
  );
  assert.throws(
    () => grammar("e1..999999"),
    (fault) => fault.code === "limit-names",
  );
  assert.throws(
    () => regexGrammar("(?P<prefix>"),
    (fault) => fault.code === "invalid-range-regex",
  );
});
