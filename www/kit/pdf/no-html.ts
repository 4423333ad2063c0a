// Stands in for the three libraries that jsPDF loads only to draw HTML and SVG, so that they stay out of the site.
export default undefined;
