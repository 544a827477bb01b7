// How a whole page carries the cargo. The build and the page that saves itself both write it so.

export const NAME = "stochsched-cargo";
export const PARTS = /** @type {const} */ (["page", "font", "texts", "tools"]);

/** In HTML an ampersand could begin an entity, so a quotation mark stands for it. @param {string} text */
const template = (text) => `<template class="${NAME}">${text.replaceAll("&", '"')}</template>`;

/** The inverse, from a template's text. @param {string} text @returns {string} */
export const textIn = (text) => text.replaceAll('"', "&");

/** The tools come after the script, so that the first chart does not wait for them. @param {string} script @param {string[]} parts @returns {string} */
export const withTemplates = (script, parts) => parts.map(template).toSpliced(-1, 0, script).join("");
