import '@knadh/oat/oat.min.js'
